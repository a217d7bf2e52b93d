package org.lacuna.engine.tables.margins;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;

/**
 * The system A·x = b in which each column is positive in some nonnegative row, and the exact tests
 * that every proposal has to pass.
 */
final class Equations {
  private static final int SCALE_BITS = 48;
  private static final long MAX_DENOMINATOR = 1L << 24;

  final List<IntVector> columns;
  final List<IntVector> rows;
  final IntVector sides;

  /** The rows without a negative entry. */
  final int[] bounding;

  Equations(List<IntVector> columns, IntVector sides) {
    this.columns = columns;
    this.rows = IntVector.transpose(columns, sides.size());
    this.sides = sides;
    this.bounding =
        IntStream.range(0, sides.size()).filter(r -> rows.get(r).isNonnegative()).toArray();
  }

  /** No entry can exceed a side that it counts in. */
  long[] ceilings() {
    return columns.stream()
        .mapToLong(
            column ->
                Arrays.stream(bounding)
                    .filter(r -> column.signum(r) > 0)
                    .mapToLong(r -> sides.word(r) / column.word(r))
                    .min()
                    .orElseThrow())
        .toArray();
  }

  boolean isSolvedBy(RationalVector x) {
    return x.numerators().isNonnegative()
        && x.numerators().combination(columns, sides.size()).equals(sides.times(x.denominator()));
  }

  /**
   * The exact nonnegative solution that some floating-point values stand for, if they stand for
   * one.
   */
  Optional<RationalVector> confirm(double[] values) {
    long denominator = 1;
    for (double value : values) {
      double part = (value - Math.floor(value)) * denominator;
      denominator *=
          denominatorOf(
              part - Math.floor(part), denominator * Math.max(1e-9, Math.abs(value) * 1e-13));
      if (denominator > MAX_DENOMINATOR) {
        return Optional.empty();
      }
    }
    long common = denominator;
    IntVector numerators =
        IntVector.of(
            values.length,
            c ->
                BigInteger.valueOf((long) Math.floor(values[c]))
                    .multiply(BigInteger.valueOf(common))
                    .add(
                        BigInteger.valueOf(
                            Math.round((values[c] - Math.floor(values[c])) * common))));
    return Optional.of(new RationalVector(numerators, BigInteger.valueOf(common)))
        .filter(this::isSolvedBy);
  }

  /** The denominator of the first convergent of a continued fraction that is close enough. */
  private static long denominatorOf(double fraction, double error) {
    long previous = 0;
    long current = 1;
    for (double rest = fraction;
        Math.abs(fraction * current - Math.rint(fraction * current)) > error * current
            && current <= MAX_DENOMINATOR; ) {
      rest = 1 / rest;
      long next = (long) Math.min(rest, MAX_DENOMINATOR) * current + previous;
      rest -= Math.floor(rest);
      previous = current;
      current = next;
    }
    return current;
  }

  /**
   * A whole number that direction·x[variable] cannot exceed within the bounds. Any multipliers y
   * give one, since x[variable] = y·b + (e - y·A)·x, and the last term is bounded entry by entry.
   */
  long limit(int variable, int direction, double[] multipliers, long[] lower, long[] upper) {
    long plain = direction > 0 ? upper[variable] : -lower[variable];
    if (multipliers.length == 0 || !Arrays.stream(multipliers).allMatch(Double::isFinite)) {
      return plain;
    }
    IntVector y =
        IntVector.of(
            Arrays.stream(multipliers)
                .mapToLong(m -> Math.round(Math.scalb(direction * m, SCALE_BITS)))
                .toArray());
    BigInteger sum = y.dot(sides);
    for (int c = 0; c < columns.size(); c++) {
      BigInteger rest =
          BigInteger.valueOf(c == variable ? (long) direction << SCALE_BITS : 0)
              .subtract(y.dot(columns.get(c)));
      sum = sum.add(rest.multiply(BigInteger.valueOf(rest.signum() > 0 ? upper[c] : lower[c])));
    }
    return sum.shiftRight(SCALE_BITS)
        .min(BigInteger.valueOf(plain))
        .max(BigInteger.valueOf(Long.MIN_VALUE / 2))
        .longValueExact();
  }
}
