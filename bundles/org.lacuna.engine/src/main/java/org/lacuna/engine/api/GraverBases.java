package org.lacuna.engine.api;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LinearSymmetry;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.moves.graver.GraverOrbit;
import org.lacuna.engine.moves.graver.GraverSearch;
import org.lacuna.engine.moves.groebner.Moves;
import org.lacuna.engine.moves.markov.MoveLattice;

/** Computes Graver bases. Instances are immutable. */
public final class GraverBases {
  private final int threads;
  private final BooleanSupplier cancelled;

  private GraverBases(int threads, BooleanSupplier cancelled) {
    this.threads = threads;
    this.cancelled = cancelled;
  }

  /** On all cores. */
  public static GraverBases create() {
    return new GraverBases(Runtime.getRuntime().availableProcessors(), () -> false);
  }

  public GraverBases withThreads(int count) {
    return new GraverBases(count, cancelled);
  }

  /**
   * Any thread may ask the condition. Once it holds, {@link #of} throws a CancellationException.
   */
  public GraverBases cancelledWhen(BooleanSupplier condition) {
    return new GraverBases(threads, condition);
  }

  /**
   * The moves for a matrix, each with one entry for each column, and with its first entry other
   * than zero positive.
   *
   * @throws IllegalArgumentException if there are no columns, or their lengths differ
   */
  public List<List<BigInteger>> of(List<? extends List<BigInteger>> columns) {
    List<IntVector> vectors = Calls.vectors(columns);
    Cone cone = Cone.inOwnLattice(vectors.get(0).size(), vectors, List.of());
    return Calls.on(
        threads,
        cancelled,
        run -> {
          MoveLattice lattice = MoveLattice.of(vectors, LinearSymmetry.of(cone, run));
          List<List<BigInteger>> moves = new ArrayList<>();
          for (GraverOrbit orbit : new GraverSearch(lattice, run).basis()) {
            Moves.orbit(orbit.representative(), lattice.symmetries(), run)
                .forEach(move -> moves.add(move.entries()));
          }
          return List.copyOf(moves);
        });
  }
}
