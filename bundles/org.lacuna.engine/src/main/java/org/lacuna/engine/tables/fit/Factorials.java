package org.lacuna.engine.tables.fit;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogGamma;

/** Logarithms of factorials, in forms that lose no digits on large counts. */
public final class Factorials {
  private static final double[] SMALL = new double[4096];

  static {
    Arrays.setAll(SMALL, n -> LogGamma.value(n + 1.0));
  }

  private Factorials() {}

  /** log n! - n log n + n, which is small. */
  static double excess(long n) {
    return n == 0
        ? 0
        : n < SMALL.length
            ? SMALL[(int) n] - n * Math.log((double) n) + n
            : Math.log(2 * Math.PI * n) / 2 + 1.0 / 12 / n;
  }

  /** log((n + more)! / n!). */
  public static double logRatio(long n, long more) {
    long sum = n + more;
    if (Math.max(n, sum) < SMALL.length) {
      return SMALL[(int) sum] - SMALL[(int) n];
    }
    if (sum < n) {
      return -logRatio(sum, -more);
    }
    return excess(sum)
        - excess(n)
        + more * (Math.log((double) sum) - 1)
        + (n == 0 ? 0 : n * Math.log1p((double) more / n));
  }
}
