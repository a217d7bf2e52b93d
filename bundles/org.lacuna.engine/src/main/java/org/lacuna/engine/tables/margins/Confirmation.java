package org.lacuna.engine.tables.margins;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;

/** The exact tests that every proposal of the simplex method has to pass. */
final class Confirmation {
  private static final int SCALE_BITS = 48;
  private static final long MAX_DENOMINATOR = 1L << 24;

  private Confirmation() {}

  /** The fractions that some floating-point values seem to stand for. */
  static Optional<RationalVector> fractions(double[] values) {
    long denominator = 1;
    for (double value : values) {
      double part = (value - Math.floor(value)) * denominator;
      denominator *=
          denominatorOf(
              part - Math.floor(part), denominator * Math.max(1e-9, Math.abs(value) * 1e-13));
      if (denominator > MAX_DENOMINATOR || !Double.isFinite(value)) {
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
    return Optional.of(new RationalVector(numerators, BigInteger.valueOf(common)));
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
   * Whether some values stand for a real solution in which direction·x[variable] exceeds a limit.
   */
  static boolean exceeds(
      SumSystem system, double[] values, int variable, int direction, long limit) {
    try {
      return fractions(Arrays.copyOf(values, system.cells()))
          .filter(x -> x.numerators().fitsWords())
          .filter(
              x -> {
                long[] all = system.completed(x.numerators().words());
                long denominator = x.denominator().longValue();
                return system.admits(all, denominator)
                    && direction * all[variable] > Math.multiplyExact(limit, denominator);
              })
          .isPresent();
    } catch (ArithmeticException tooLarge) {
      return false;
    }
  }

  /** The integer solution that some values round to, if it is one. */
  static Optional<long[]> solution(SumSystem system, double[] values) {
    long[] cells = new long[system.cells()];
    Arrays.setAll(cells, c -> Math.round(values[c]));
    try {
      return Optional.of(system.completed(cells)).filter(all -> system.admits(all, 1));
    } catch (ArithmeticException tooLarge) {
      return Optional.empty();
    }
  }

  /**
   * The coefficients of an identity scale·x[variable] = Σ c[v]·x[v]. Any multipliers give one,
   * since each sum less its cells is zero.
   */
  static Map<Integer, BigInteger> identity(
      SumSystem system, int variable, BigInteger scale, Map<Integer, BigInteger> multipliers) {
    Map<Integer, BigInteger> terms = new HashMap<>(Map.of(variable, scale));
    multipliers.forEach(
        (s, factor) -> {
          SumSystem.Sum sum = system.sums().get(s);
          terms.merge(system.cells() + s, factor, BigInteger::add);
          BigInteger negative = factor.negate();
          for (int i = 0; i < sum.cells().length; i++) {
            terms.merge(
                sum.cells()[i],
                sum.weights()[i] == 1
                    ? negative
                    : negative.multiply(BigInteger.valueOf(sum.weights()[i])),
                BigInteger::add);
          }
        });
    terms.values().removeIf(coefficient -> coefficient.signum() == 0);
    return terms;
  }

  /** A whole number that direction·x[variable] cannot exceed within a simplex's present bounds. */
  static long limit(FloatSimplex simplex, int variable, int direction) {
    double[] proposed = simplex.multipliers(variable);
    Map<Integer, BigInteger> multipliers = new HashMap<>();
    for (int s = 0; s < proposed.length; s++) {
      if (Math.abs(proposed[s]) > BasisInverse.TINY * BasisInverse.TINY) {
        multipliers.put(s, BigInteger.valueOf(Math.round(Math.scalb(proposed[s], SCALE_BITS))));
        simplex.workLeft -= 30L * simplex.system.sums().get(s).cells().length;
      }
    }
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<Integer, BigInteger> term :
        identity(simplex.system, variable, BigInteger.ONE.shiftLeft(SCALE_BITS), multipliers)
            .entrySet()) {
      long[] bounds = direction * term.getValue().signum() > 0 ? simplex.upper : simplex.lower;
      sum =
          sum.add(term.getValue().multiply(BigInteger.valueOf(direction * bounds[term.getKey()])));
    }
    return sum.shiftRight(SCALE_BITS)
        .min(BigInteger.valueOf(direction > 0 ? simplex.upper[variable] : -simplex.lower[variable]))
        .max(BigInteger.valueOf(Long.MIN_VALUE / 2))
        .longValueExact();
  }
}
