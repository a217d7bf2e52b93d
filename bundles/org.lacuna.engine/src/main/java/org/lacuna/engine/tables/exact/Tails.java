package org.lacuna.engine.tables.exact;

import java.util.List;

/**
 * For each of some statistics, the probability of a table with at least the observed value, given
 * the model's sums.
 *
 * @param tables how many were summed over or sampled
 * @param standardErrors those of the p-values, or none if nothing was sampled
 * @param isCutShort whether the run was stopped, so that these are the samples so far
 * @param distribution the probabilities of the first statistic in bins from 0 on; the last has no
 *     upper end
 */
public record Tails(
    List<Double> p,
    Method method,
    long tables,
    List<Double> standardErrors,
    boolean chainsDisagree,
    boolean isCutShort,
    double binWidth,
    List<Double> distribution) {

  /** The greatest of them. */
  public double standardError() {
    return standardErrors.stream().reduce(0.0, Math::max);
  }
}
