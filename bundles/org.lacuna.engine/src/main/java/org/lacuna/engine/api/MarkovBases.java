package org.lacuna.engine.api;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LinearSymmetry;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.moves.markov.MarkovBasis;
import org.lacuna.engine.moves.markov.MarkovSearch;
import org.lacuna.engine.moves.markov.MoveLattice;

/** Computes minimal Markov bases. Instances are immutable. */
public final class MarkovBases {
  private final int threads;
  private final BooleanSupplier cancelled;

  private MarkovBases(int threads, BooleanSupplier cancelled) {
    this.threads = threads;
    this.cancelled = cancelled;
  }

  /** On all cores. */
  public static MarkovBases create() {
    return new MarkovBases(Runtime.getRuntime().availableProcessors(), () -> false);
  }

  public MarkovBases withThreads(int count) {
    return new MarkovBases(count, cancelled);
  }

  /**
   * Any thread may ask the condition. Once it holds, {@link #of} throws a CancellationException.
   */
  public MarkovBases cancelledWhen(BooleanSupplier condition) {
    return new MarkovBases(threads, condition);
  }

  /**
   * The moves for a matrix, each with one entry for each column, and with its first entry other
   * than zero positive.
   *
   * @throws IllegalArgumentException if there are no columns, their lengths differ, or the fibres
   *     are infinite
   */
  public List<List<BigInteger>> of(List<? extends List<BigInteger>> columns) {
    List<IntVector> vectors = Calls.vectors(columns);
    Cone cone = Cone.inOwnLattice(vectors.get(0).size(), vectors, List.of());
    MarkovBasis basis =
        Calls.on(
                threads,
                cancelled,
                run ->
                    new MarkovSearch(MoveLattice.of(vectors, LinearSymmetry.of(cone, run)), run)
                        .basis())
            .orElseThrow(() -> new IllegalArgumentException("the fibres are infinite"));
    return basis.moves().stream().map(IntVector::entries).toList();
  }
}
