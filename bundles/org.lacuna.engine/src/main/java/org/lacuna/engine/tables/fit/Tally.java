package org.lacuna.engine.tables.fit;

import java.util.Arrays;
import java.util.List;

/**
 * The weight of the tables that are at least as far from the fit as the observed one, and the
 * distribution of G².
 */
final class Tally {
  static final int BINS = 40;

  /** Two values that differ by less than this share are a tie, and so are two probabilities. */
  private static final double TOLERANCE = 1e-7;

  private final double[] observed;
  private final double[] thresholds = new double[Discrepancies.COUNT];
  private final double binWidth;
  private final double[] extreme = new double[Discrepancies.COUNT];
  private final double[] bins = new double[BINS];
  private double total;

  Tally(double[] observed, double binWidth) {
    this.observed = observed;
    this.binWidth = binWidth;
    Arrays.setAll(
        thresholds,
        s ->
            observed[s]
                - TOLERANCE * (s == Discrepancies.SURPRISE ? 1 : Math.max(0.01, observed[s])));
  }

  Tally blank() {
    return new Tally(observed, binWidth);
  }

  void add(double[] values, double weight) {
    total += weight;
    for (int s = 0; s < extreme.length; s++) {
      extreme[s] += values[s] >= thresholds[s] ? weight : 0;
    }
    bins[(int) Math.min(BINS - 1, values[Discrepancies.G2] / binWidth)] += weight;
  }

  /** Counts the observed table itself. */
  void addObserved() {
    add(observed, 1);
  }

  void add(Tally other) {
    total += other.total;
    Arrays.setAll(extreme, s -> extreme[s] + other.extreme[s]);
    Arrays.setAll(bins, b -> bins[b] + other.bins[b]);
  }

  void scale(double factor) {
    total *= factor;
    Arrays.setAll(extreme, s -> extreme[s] * factor);
    Arrays.setAll(bins, b -> bins[b] * factor);
  }

  /**
   * The observed table counts, so a share is positive even where floating point cannot say how
   * small.
   */
  double share(int statistic) {
    return Math.max(Double.MIN_NORMAL, Math.min(1, extreme[statistic] / total));
  }

  double total() {
    return total;
  }

  GoodnessOfFit.Exact result(
      GoodnessOfFit.Method method, long tables, List<Double> errors, boolean disagree) {
    return new GoodnessOfFit.Exact(
        share(Discrepancies.G2),
        share(Discrepancies.X2),
        share(Discrepancies.SURPRISE),
        method,
        tables,
        errors,
        disagree,
        binWidth,
        Arrays.stream(bins).mapToObj(bin -> bin / total).toList());
  }
}
