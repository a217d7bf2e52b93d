package org.lacuna.engine.cones.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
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
   * Hands out points other than zero, among them all that are irreducible in the simplex and pass a
   * test, which their summands pass too. A first round finds the lowest points, and a second one
   * drops whatever lies above one of those. The array is used again.
   */
  void forEachCandidate(Predicate<long[]> isLow, Consumer<long[]> action, Run run) {
    if (volume() <= FEW_POINTS) {
      forEachPoint(
          (point, sum) -> {
            if (isLow.test(point)) {
              action.accept(point);
            }
          },
          run);
      return;
    }
    LowestPoints lowest = new LowestPoints(pivots.length, denominator, volume());
    forEachPoint(
        (point, sum) -> {
          if (isLow.test(point)) {
            lowest.offer(point, sum);
          }
        },
        run);
    lowest.settle();
    forEachPoint(
        (point, sum) -> {
          if (isLow.test(point) && !lowest.reduces(point, sum)) {
            action.accept(point);
          }
        },
        run);
  }

  /**
   * The steps that are not zero, the fastest wheel first. Each point is one sum of fewer turns of
   * each than its order.
   */
  List<Wheel> wheels() {
    List<Wheel> wheels = new ArrayList<>();
    for (int i = pivots.length - 1; i >= 0; i--) {
      if (pivots[i] < denominator) {
        wheels.add(new Wheel(IntVector.of(steps[i]), denominator / pivots[i]));
      }
    }
    return wheels;
  }

  /** A generator, and its order modulo the faster ones. */
  record Wheel(IntVector step, long order) {}

  /**
   * The wheels from any one on turn through a subgroup, so none needs to be set back when an
   * earlier one turns.
   */
  private void forEachPoint(ObjLongConsumer<long[]> action, Run run) {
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
    long[] point = new long[pivots.length];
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
