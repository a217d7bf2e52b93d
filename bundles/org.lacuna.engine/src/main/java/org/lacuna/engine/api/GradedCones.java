package org.lacuna.engine.api;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.LinearSymmetry;
import org.lacuna.engine.cones.series.Descent;
import org.lacuna.engine.cones.series.GradedCone;
import org.lacuna.engine.cones.series.HilbertSeries;
import org.lacuna.engine.cones.series.SeriesSearch;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.Run;

/**
 * Computes the series and the volume of the integer points in a graded cone. Instances are
 * immutable.
 */
public final class GradedCones {
  private final boolean ownLattice;
  private final int threads;
  private final BooleanSupplier cancelled;

  /**
   * The coefficients of the numerator from degree 0, and the k of each factor 1 - t^k of the
   * denominator.
   */
  public record Series(List<BigInteger> numerator, List<Integer> denominator) {}

  /** A fraction in its lowest terms. */
  public record Volume(BigInteger numerator, BigInteger denominator) {}

  private GradedCones(boolean ownLattice, int threads, BooleanSupplier cancelled) {
    this.ownLattice = ownLattice;
    this.threads = threads;
    this.cancelled = cancelled;
  }

  /** For the integer points of a cone, on all cores. */
  public static GradedCones inIntegerLattice() {
    return new GradedCones(false, Runtime.getRuntime().availableProcessors(), () -> false);
  }

  /** For the points in the lattice that the generators span, on all cores. */
  public static GradedCones inGeneratedLattice() {
    return new GradedCones(true, Runtime.getRuntime().availableProcessors(), () -> false);
  }

  public GradedCones withThreads(int count) {
    return new GradedCones(ownLattice, count, cancelled);
  }

  /**
   * Any thread may ask the condition. Once it holds, a computation throws a CancellationException.
   */
  public GradedCones cancelledWhen(BooleanSupplier condition) {
    return new GradedCones(ownLattice, threads, condition);
  }

  /**
   * The Hilbert series. A point's degree is its product with the grading.
   *
   * @throws IllegalArgumentException if there are no generators, lengths differ, or a degree is not
   *     positive
   */
  public Series series(List<? extends List<BigInteger>> generators, List<BigInteger> grading) {
    HilbertSeries series = on(generators, grading, SeriesSearch::of);
    return new Series(series.numerator().entries(), List.copyOf(series.denominator()));
  }

  /** The lattice volume of the points of degree 1, for the same arguments. */
  public Volume volume(List<? extends List<BigInteger>> generators, List<BigInteger> grading) {
    RationalVector volume =
        on(generators, grading, (cone, run) -> Descent.of(cone, false, run).multiplicity());
    return new Volume(volume.numerators().get(0), volume.denominator());
  }

  private <T> T on(
      List<? extends List<BigInteger>> generators,
      List<BigInteger> grading,
      BiFunction<GradedCone, Run, T> question) {
    List<IntVector> vectors = Calls.vectors(generators);
    IntVector form = IntVector.of(grading);
    if (vectors.stream()
        .anyMatch(vector -> vector.size() != form.size() || vector.dot(form).signum() <= 0)) {
      throw new IllegalArgumentException(
          "the grading does not give each generator a positive degree");
    }
    Cone plain =
        ownLattice
            ? Cone.inOwnLattice(form.size(), vectors, List.of())
            : Cone.inIntegerLattice(form.size(), vectors, List.of());
    return Calls.on(
        threads,
        cancelled,
        run -> {
          LatticeCoordinates coordinates =
              new LatticeCoordinates(
                  new Cone(form.size(), vectors, plain.lattice(), LinearSymmetry.of(plain, run)),
                  run);
          return question.apply(
              GradedCone.of(coordinates, coordinates.formOnPoints(form), run), run);
        });
  }
}
