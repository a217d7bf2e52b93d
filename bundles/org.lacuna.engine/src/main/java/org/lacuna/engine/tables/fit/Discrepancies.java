package org.lacuna.engine.tables.fit;

import java.util.Arrays;

/**
 * Three measures of how far a table is from the fitted one, each a sum over the cells: G², X², and
 * the surprise, which is minus the logarithm of the table's probability, up to a constant of the
 * fibre.
 */
public final class Discrepancies {
  public static final int G2 = 0;
  public static final int X2 = 1;
  public static final int SURPRISE = 2;
  public static final int COUNT = 3;

  private static final int CACHED_TERMS = 1 << 19;

  /** Below this, n log n is looked up, and loses no digit that matters. */
  private static final int SMALL = 4096;

  private static final double[] ENTROPY = new double[SMALL];
  private static final double[] EXCESS = new double[SMALL];

  static {
    Arrays.setAll(ENTROPY, n -> n == 0 ? 0 : n * Math.log(n) - n);
    Arrays.setAll(EXCESS, Factorials::excess);
  }

  private final double[] fitted;
  private final double[] logs;
  private final long[] firstCached;
  private final double[][] cached;

  public Discrepancies(double[] fitted) {
    this.fitted = fitted;
    this.logs = Arrays.stream(fitted).map(Math::log).toArray();
    this.firstCached = new long[fitted.length];
    this.cached = new double[fitted.length][];
    for (int c = 0; c < fitted.length; c++) {
      int width =
          fitted[c] < SMALL / 2.0
              ? 0
              : (int) Math.min(CACHED_TERMS / fitted.length, 64 + 60 * Math.sqrt(fitted[c]));
      firstCached[c] = Math.max(0, (long) fitted[c] - width / 2);
      cached[c] = new double[COUNT * width];
      for (int i = 0; i < width; i++) {
        addTerms(c, firstCached[c] + i, cached[c], COUNT * i);
      }
    }
  }

  private void addTerms(int cell, long count, double[] sums, int at) {
    double gap = count - fitted[cell];
    double deviance =
        count == 0 ? fitted[cell] : Math.max(0, count * Math.log1p(gap / fitted[cell]) - gap);
    sums[at + G2] += 2 * deviance;
    sums[at + X2] += gap * gap / fitted[cell];
    sums[at + SURPRISE] += deviance + Factorials.excess(count);
  }

  /** Adds one cell's terms to the three sums. */
  public void add(int cell, long count, double[] sums) {
    if (count < SMALL) {
      double deviance = ENTROPY[(int) count] - count * logs[cell] + fitted[cell];
      double gap = count - fitted[cell];
      sums[G2] += deviance > 0 ? 2 * deviance : 0;
      sums[X2] += gap * gap / fitted[cell];
      sums[SURPRISE] += deviance + EXCESS[(int) count];
      return;
    }
    long at = COUNT * (count - firstCached[cell]);
    if (at < 0 || at >= cached[cell].length) {
      addTerms(cell, count, sums, 0);
      return;
    }
    for (int s = 0; s < COUNT; s++) {
      sums[s] += cached[cell][(int) at + s];
    }
  }

  public double[] of(long[] table) {
    double[] sums = new double[COUNT];
    for (int c = 0; c < table.length; c++) {
      add(c, table[c], sums);
    }
    return sums;
  }
}
