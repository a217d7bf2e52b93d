package org.lacuna.engine.api;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.lacuna.engine.Engine;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LinearSymmetry;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.BasisSearch;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

/** Computes Hilbert bases of cones that are given by generators. Instances are immutable. */
public final class HilbertBases {
  private final boolean ownLattice;
  private final int threads;
  private final BooleanSupplier cancelled;

  private HilbertBases(boolean ownLattice, int threads, BooleanSupplier cancelled) {
    this.ownLattice = ownLattice;
    this.threads = threads;
    this.cancelled = cancelled;
  }

  /** For the integer points of a cone, on all cores. */
  public static HilbertBases inIntegerLattice() {
    return new HilbertBases(false, Runtime.getRuntime().availableProcessors(), () -> false);
  }

  /** For the points of a cone in the lattice that its generators span, on all cores. */
  public static HilbertBases inGeneratedLattice() {
    return new HilbertBases(true, Runtime.getRuntime().availableProcessors(), () -> false);
  }

  public HilbertBases withThreads(int count) {
    return new HilbertBases(ownLattice, count, cancelled);
  }

  /**
   * Any thread may ask the condition. Once it holds, {@link #of} throws a CancellationException.
   */
  public HilbertBases cancelledWhen(BooleanSupplier condition) {
    return new HilbertBases(ownLattice, threads, condition);
  }

  /**
   * The Hilbert basis, in orbits under the linear symmetries that are found.
   *
   * @throws IllegalArgumentException if there are no vectors, or their lengths differ
   * @throws UnsupportedOperationException if the cone is past a limit, which the message names
   */
  public Basis of(List<? extends List<BigInteger>> generators) {
    List<IntVector> vectors = Calls.vectors(generators);
    Cone plain =
        ownLattice
            ? Cone.inOwnLattice(vectors.get(0).size(), vectors, List.of())
            : Cone.inIntegerLattice(vectors.get(0).size(), vectors, List.of());
    return Calls.on(threads, cancelled, run -> basis(plain, run));
  }

  private Basis basis(Cone plain, Run run) {
    try (Engine engine =
        new Engine(
            new Cone(
                plain.ambient(),
                plain.generators(),
                plain.lattice(),
                LinearSymmetry.of(plain, run)),
            threads,
            run.progress())) {
      HilbertBasis basis = BasisSearch.on(engine).hilbertBasis(Algorithm.AUTO);
      return new Basis(
          basis.isNormal(),
          basis.size(),
          basis.groupOrder(),
          basis.orbits().stream()
              .map(
                  orbit ->
                      new Basis.Part(
                          orbit.representative().entries(), orbit.size(), orbit.isHole()))
              .toList(),
          basis.lineality().stream().map(IntVector::entries).toList());
    }
  }
}
