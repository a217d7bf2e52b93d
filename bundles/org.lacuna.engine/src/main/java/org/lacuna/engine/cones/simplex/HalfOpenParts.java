package org.lacuna.engine.cones.simplex;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.DualBasis;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;

/**
 * Counts the points of a half-open simplex by degree, in parts that share no point if it is large.
 */
final class HalfOpenParts {
  private static final int WORTH_CUTTING = 1_000_000;
  private static final int SMALL_PART = 500_000;
  private static final double MOST_COUNTED = 1e11;
  private static final int MOST_DEGREES = 1 << 30;

  private final int[] degrees;
  private final boolean[] open;
  private final BiConsumer<int[], IntVector> terms;
  private final Run run;

  HalfOpenParts(int[] degrees, boolean[] open, BiConsumer<int[], IntVector> terms, Run run) {
    this.degrees = degrees;
    this.open = open;
    this.terms = terms;
    this.run = run;
  }

  /** With the simplex's parallelepiped, if that can be listed. */
  void count(SimplexPoints points, @Nullable Parallelepiped box) {
    if (box != null && box.volume() <= run.budget(WORTH_CUTTING)) {
      terms.accept(degrees, DegreeCount.of(box, degrees, open, run));
      return;
    }
    // Points are written by their numerators.
    BigInteger denominator = points.denominator();
    Simplex whole =
        points.simplex(
            IntVector.units(degrees.length).stream().map(unit -> unit.times(denominator)).toList());
    if (box != null && box.volume() <= MOST_COUNTED && !Subdivision.shrinks(whole, run)) {
      terms.accept(degrees, DegreeCount.of(box, degrees, open, run));
      return;
    }
    DoubleAdder volume = new DoubleAdder();
    Subdivision.of(
        whole,
        run.budget(SMALL_PART),
        point -> {},
        part -> {
          volume.add(part.volume().doubleValue());
          IntVector own = IntVector.of(degrees).valuesOf(part.corners()).divide(denominator);
          if (volume.sum() > MOST_COUNTED
              || own.dot(IntVector.of(degrees.length, i -> BigInteger.ONE)).doubleValue()
                  > MOST_DEGREES) {
            throw new LimitException(
                "the series needs over 10^11 points of one simplex, or 10^9 terms; 'volume' gives its leading term");
          }
          int[] small = own.entries().stream().mapToInt(BigInteger::intValueExact).toArray();
          terms.accept(small, DegreeCount.of(part.parallelepiped(), small, openIn(part), run));
        },
        run);
  }

  /**
   * The facets that a point lies beyond whose coefficients fall off infinitely fast, and are
   * negative in the open places.
   */
  private boolean[] openIn(Simplex part) {
    List<IntVector> forms = DualBasis.of(part.corners(), degrees.length).forms();
    boolean[] beyond = new boolean[degrees.length];
    for (int f = 0; f < beyond.length; f++) {
      int first = forms.get(f).leadingIndex();
      beyond[f] = (forms.get(f).signum(first) < 0) != open[first];
    }
    return beyond;
  }
}
