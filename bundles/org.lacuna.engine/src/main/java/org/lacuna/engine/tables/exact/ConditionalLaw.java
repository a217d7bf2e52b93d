package org.lacuna.engine.tables.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The distribution of a term's statistic, less its observed value. Under a coefficient θ, each
 * value's weight is multiplied by the exponential of θ times the value: the law is <em>tilted</em>.
 *
 * @param values in ascending order
 * @param logs the logarithms of their weights under θ = 0, up to a constant
 */
record ConditionalLaw(double[] values, double[] logs) {
  /** The exponential of anything below this adds nothing to a sum that holds a 1. */
  private static final double NEGLIGIBLE = -45;

  /**
   * The logarithm of the total weight, the mean and the variance. They add up over independent
   * parts.
   */
  record Moments(double logTotal, double mean, double variance) {
    static Moments of(List<ConditionalLaw> parts, double tilt) {
      double[] sums = new double[3];
      for (ConditionalLaw part : parts) {
        Moments own = part.moments(tilt);
        sums[0] += own.logTotal;
        sums[1] += own.mean;
        sums[2] += own.variance;
      }
      return new Moments(sums[0], sums[1], sums[2]);
    }

    /** Up to a constant, a bound on the logarithm of the untilted weight near the mean. */
    double height(double tilt) {
      return logTotal - tilt * mean;
    }
  }

  static ConditionalLaw of(Map<Double, Double> logs) {
    double[] values = logs.keySet().stream().mapToDouble(value -> value).sorted().toArray();
    return new ConditionalLaw(
        values,
        Arrays.stream(values).map(value -> Objects.requireNonNull(logs.get(value))).toArray());
  }

  /** The logarithm of the sum of two exponentials. */
  static double plus(double first, double second) {
    return Math.max(first, second) + Math.log1p(Math.exp(-Math.abs(first - second)));
  }

  /**
   * Where a rising function is zero, or how far the search for that has gone. It starts at 0 with a
   * step.
   */
  static double root(DoubleUnaryOperator rising, double step) {
    return root(rising, step, 1e-12);
  }

  /** The same, to a relative accuracy. */
  static double root(DoubleUnaryOperator rising, double step, double accuracy) {
    double sign = rising.applyAsDouble(0) > 0 ? -1 : 1;
    double near = 0;
    double far = sign * step;
    for (int doubling = 0; doubling < 60 && sign * rising.applyAsDouble(far) < 0; doubling++) {
      near = far;
      far *= 2;
    }
    while (Math.abs(far - near) > accuracy * Math.max(step, Math.abs(far))) {
      double middle = (near + far) / 2;
      if (sign * rising.applyAsDouble(middle) < 0) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return (near + far) / 2;
  }

  double least() {
    return values[0];
  }

  double greatest() {
    return values[values.length - 1];
  }

  /** The position of the likeliest value in a range. */
  private int mode(double tilt, int from, int to) {
    int best = from;
    double top = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      double log = logs[i] + tilt * values[i];
      if (log > top) {
        top = log;
        best = i;
      }
    }
    return best;
  }

  Moments moments(double tilt) {
    return moments(tilt, 0, values.length);
  }

  private Moments moments(double tilt, int from, int to) {
    int mode = mode(tilt, from, to);
    double total = 0;
    double first = 0;
    double second = 0;
    for (int i = from; i < to; i++) {
      double gap = values[i] - values[mode];
      double log = logs[i] - logs[mode] + tilt * gap;
      if (log > NEGLIGIBLE) {
        double weight = Math.exp(log);
        total += weight;
        first += weight * gap;
        second += weight * gap * gap;
      }
    }
    double shift = first / total;
    return new Moments(
        logs[mode] + tilt * values[mode] + Math.log(total),
        values[mode] + shift,
        Math.max(0, second / total - shift * shift));
  }

  /** The position of the observed value, which every law has. */
  int observed() {
    return Arrays.binarySearch(values, 0.0);
  }

  /** The logarithm of the probability of at least (side 1) or at most (-1) the observed value. */
  double logTail(double tilt, int side) {
    Moments tail =
        side > 0 ? moments(tilt, observed(), values.length) : moments(tilt, 0, observed() + 1);
    return Math.min(0, tail.logTotal() - moments(tilt).logTotal());
  }

  /** The logarithm of the untilted probability of the values at some positions. */
  double logProbability(IntPredicate chosen) {
    double[] own =
        IntStream.range(0, values.length).filter(chosen).mapToDouble(i -> logs[i]).toArray();
    double top = Arrays.stream(own).max().orElse(0);
    return Math.min(
        0,
        top
            + Math.log(Arrays.stream(own).map(log -> Math.exp(log - top)).sum())
            - moments(0).logTotal());
  }
}
