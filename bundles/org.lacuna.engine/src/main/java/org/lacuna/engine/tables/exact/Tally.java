package org.lacuna.engine.tables.exact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.tables.fit.Discrepancies;

/**
 * For each of some statistics, the weight of the tables in which it is at least as large as in the
 * observed one; and the distribution of the first.
 */
final class Tally {
  private static final int BINS = 40;

  /** Two values that differ by less than this share are a tie, and so are two probabilities. */
  static final double TOLERANCE = 1e-7;

  private final double[] thresholds;
  private final double binWidth;
  private final double[] extreme;
  private final double[] bins = new double[BINS];
  private double total;

  private Tally(double[] thresholds, double binWidth) {
    this.thresholds = thresholds;
    this.binWidth = binWidth;
    this.extreme = new double[thresholds.length];
  }

  /**
   * For {@link Discrepancies}, or the first of them alone. The bins suit χ² with so many degrees of
   * freedom.
   */
  static Tally beyond(double[] observed, int df) {
    double[] thresholds = new double[observed.length];
    Arrays.setAll(
        thresholds,
        s ->
            observed[s]
                - TOLERANCE * (s == Discrepancies.SURPRISE ? 1 : Math.max(0.01, observed[s])));
    double usual = df + 5 * Math.sqrt(2.0 * df) + 1;
    return new Tally(thresholds, Math.max(usual, Math.min(3 * usual, 1.1 * observed[0])) / BINS);
  }

  Tally blank() {
    return new Tally(thresholds, binWidth);
  }

  int statistics() {
    return thresholds.length;
  }

  /** The least value that counts as extreme. */
  double threshold(int statistic) {
    return thresholds[statistic];
  }

  void add(double[] values, double weight) {
    total += weight;
    for (int s = 0; s < extreme.length; s++) {
      extreme[s] += values[s] >= thresholds[s] ? weight : 0;
    }
    bins[(int) Math.max(0, Math.min(BINS - 1, values[0] / binWidth))] += weight;
  }

  /** Counts the observed table itself. */
  void addObserved() {
    add(thresholds, 1);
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

  Tails summed(long tables) {
    return result(Method.ENUMERATION, tables, List.of(), false, false);
  }

  Tails result(
      Method method, long tables, List<Double> errors, boolean disagree, boolean isCutShort) {
    return new Tails(
        IntStream.range(0, extreme.length).mapToObj(this::share).toList(),
        method,
        tables,
        errors,
        disagree,
        isCutShort,
        binWidth,
        Arrays.stream(bins).mapToObj(bin -> bin / total).toList());
  }
}
