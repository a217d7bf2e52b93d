package org.lacuna.engine.cones.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

/**
 * The lattice points in the half-open parallelepiped of a simplex.
 *
 * <p>Written by their coefficients, they are the group that the fractional parts of the tableau's
 * columns generate. The group is brought to triangular form modulo the common denominator, and then
 * counted off like an odometer.
 */
final class Parallelepiped {
  /** The largest denominator for which products of numerators fit a word. */
  static final long MAX_DENOMINATOR = 1L << 30;

  private static final int FEW_POINTS = 24;
  private static final int POINTS_WORTH_SHARING = 200_000;
  private static final int POLL_MASK = 0x1FF;

  private final long denominator;
  private final long[] pivots;
  private final long[][] steps;

  /** The group with only zero in it. */
  Parallelepiped(int dimension, long denominator) {
    this.denominator = denominator;
    this.pivots = new long[dimension];
    this.steps = new long[dimension][];
    Arrays.fill(pivots, denominator);
  }

  /** Adds a generator by its numerators, which it uses up, and tells whether the group grew. */
  boolean enlarge(long[] element) {
    boolean grew = false;
    long[] rest = element;
    for (int i = 0; i < pivots.length; i++) {
      if (rest[i] == 0) {
        continue;
      }
      // Euclid's algorithm between the element and this row.
      long[] row = steps[i] == null ? new long[pivots.length] : steps[i];
      row[i] = pivots[i];
      for (subtract(rest, row, i); rest[i] != 0; subtract(rest, row, i)) {
        long[] swap = row;
        row = rest;
        rest = swap;
        grew = true;
      }
      steps[i] = row;
      pivots[i] = row[i];
    }
    return grew;
  }

  private void subtract(long[] from, long[] row, int pivot) {
    if (from[pivot] < row[pivot]) {
      return;
    }
    long times = from[pivot] / row[pivot];
    from[pivot] -= times * row[pivot];
    for (int i = pivot + 1; i < from.length; i++) {
      from[i] = residue(from[i] - times * row[i], denominator);
    }
  }

  static long residue(long value, long modulus) {
    return (modulus & (modulus - 1)) == 0 ? value & (modulus - 1) : Math.floorMod(value, modulus);
  }

  long denominator() {
    return denominator;
  }

  /** The triangular basis of the lattice, in numerators. */
  List<IntVector> basis() {
    List<IntVector> basis = new ArrayList<>();
    for (int i = 0; i < pivots.length; i++) {
      long[] row = steps[i] == null ? new long[pivots.length] : steps[i].clone();
      row[i] = pivots[i];
      basis.add(IntVector.of(row));
    }
    return basis;
  }

  /** The number of points, roughly. */
  double volume() {
    double volume = 1;
    for (long pivot : pivots) {
      volume *= (double) denominator / pivot;
    }
    return volume;
  }

  /**
   * Hands out points other than zero, among them all that are irreducible in the simplex. A first
   * round finds the lowest points, and a second one drops whatever lies above one of those. The
   * array is used again.
   */
  void forEachCandidate(Consumer<long[]> action, Run run) {
    if (volume() <= FEW_POINTS) {
      forEachPoint((point, sum) -> action.accept(point), run);
      return;
    }
    LowestPoints lowest = new LowestPoints(pivots.length, denominator, volume());
    forEachPoint(lowest::offer, run);
    lowest.settle();
    forEachPoint(
        (point, sum) -> {
          if (!lowest.reduces(point, sum)) {
            action.accept(point);
          }
        },
        run);
  }

  /** How many points have each degree, if a coefficient 0 counts as 1 in the open places. */
  long[] byDegree(int[] degrees, boolean[] open, Run run) {
    int outer =
        IntStream.range(0, pivots.length)
            .filter(i -> pivots[i] < denominator)
            .findFirst()
            .orElse(0);
    long order = denominator / pivots[outer];
    int shares = volume() < POINTS_WORTH_SHARING ? 1 : (int) Math.min(order, 4L * run.threads());
    int[] zeros = IntStream.range(0, open.length).filter(i -> open[i]).toArray();
    int[] others = IntStream.range(0, open.length).filter(i -> degrees[i] != degrees[0]).toArray();
    long[] total = new long[1 + IntStream.of(degrees).reduce(0, Math::addExact)];
    double inverse = 1.0 / denominator;
    run.forEach(
        shares,
        shares > 1,
        share -> {
          long[] counts = shares == 1 ? total : new long[total.length];
          ObjLongConsumer<long[]> count =
              (point, sum) -> {
                long scaled = degrees[0] * sum;
                for (int i : others) {
                  scaled += (degrees[i] - degrees[0]) * point[i];
                }
                // The quotient is whole and below 2^31, so rounding finds it without a division.
                int degree = (int) (scaled * inverse + 0.5);
                for (int i : zeros) {
                  degree += point[i] == 0 ? degrees[i] : 0;
                }
                counts[degree]++;
              };
          long first = order * share / shares;
          long[] start = new long[pivots.length];
          Arrays.setAll(start, i -> first == 0 ? 0 : residue(first * steps[outer][i], denominator));
          count.accept(start, Arrays.stream(start).sum());
          forEachPoint(count, start, order * (share + 1) / shares - first, run);
          synchronized (total) {
            for (int degree = 0; shares > 1 && degree < total.length; degree++) {
              total[degree] += counts[degree];
            }
          }
        });
    return total;
  }

  private void forEachPoint(ObjLongConsumer<long[]> action, Run run) {
    forEachPoint(action, new long[pivots.length], Long.MAX_VALUE, run);
  }

  /**
   * The wheels from any one on turn through a subgroup, so none needs to be set back when an
   * earlier one turns. The points are those after a start, for at most so many positions of the
   * slowest wheel.
   */
  private void forEachPoint(ObjLongConsumer<long[]> action, long[] point, long positions, Run run) {
    long[][] wheels = new long[pivots.length][];
    long[] orders = new long[pivots.length];
    int count = 0;
    for (int i = pivots.length - 1; i >= 0; i--) {
      if (pivots[i] < denominator) {
        wheels[count] = steps[i];
        orders[count++] = denominator / pivots[i];
      }
    }
    long[] left = orders.clone();
    if (count > 0) {
      left[count - 1] = Math.min(positions, left[count - 1]);
    }
    for (int turns = 1; ; turns++) {
      int wheel = 0;
      for (; wheel < count && --left[wheel] == 0; wheel++) {
        left[wheel] = orders[wheel];
      }
      if (wheel == count) {
        return;
      }
      long[] step = wheels[wheel];
      long sum = 0;
      for (int i = 0; i < point.length; i++) {
        long over = point[i] + step[i] - denominator;
        point[i] = over + (over >> 63 & denominator);
        sum += point[i];
      }
      action.accept(point, sum);
      if ((turns & POLL_MASK) == 0) {
        run.poll();
      }
    }
  }
}
