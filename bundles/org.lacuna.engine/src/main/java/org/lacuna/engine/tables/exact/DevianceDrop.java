package org.lacuna.engine.tables.exact;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.Contrasts;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.engine.tables.design.Sums;
import org.lacuna.engine.tables.fit.Ascent;
import org.lacuna.engine.tables.fit.ExtendedFit;

/**
 * How much a larger model lowers G² on a table of the smaller one's fibre. Only its side of a
 * threshold matters. So the refit stops as soon as it has passed that, or cannot any more, and the
 * value is then a lower bound.
 */
final class DevianceDrop implements NullDistribution.Statistics {
  private static final int SWEEPS = 4;
  private static final int MOST_STEPS = 80;
  private static final int MOST_REMEMBERED = 200_000;

  /**
   * Without a bound by duality, what is still to gain is taken to be at most so many decrements.
   */
  private static final int CAUTION = 50;

  private final LogLinearModel larger;
  private final Sums sums;
  private final Ascent ascent;
  private final double[] nullFit;
  private final double threshold;
  private final Run run;

  /** The gain depends only on the larger model's sums. */
  private final Map<IntVector, Double> known = new HashMap<>();

  /** The larger model is on the face of the smaller one's fit. */
  DevianceDrop(
      LogLinearModel larger,
      Sums sums,
      Contrasts design,
      double[] nullFit,
      double threshold,
      Run run) {
    this.larger = larger;
    this.sums = sums;
    this.ascent = new Ascent(sums, () -> design);
    this.nullFit = nullFit;
    this.threshold = threshold;
    this.run = run;
  }

  @Override
  public double[] of(long[] table) {
    long[] totals = sums.totals(table);
    if ((long) known.size() * totals.length > MOST_REMEMBERED) {
      known.clear();
    }
    return new double[] {known.computeIfAbsent(IntVector.of(totals), key -> refit(table, totals))};
  }

  private double refit(long[] table, long[] totals) {
    run.poll();
    double[] fitted = nullFit.clone();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      if (ascent.sweep(totals, fitted) < ExtendedFit.ACCURACY && ascent.isComplete()) {
        return of(table, nullFit, fitted);
      }
    }
    double gain = of(table, nullFit, fitted);
    for (int step = 0; step < MOST_STEPS && gain < threshold; step++) {
      Optional<Ascent.Step> taken = ascent.step(table, fitted);
      if (taken.isEmpty()) {
        break;
      }
      double ceiling =
          gain + 2 * taken.get().decrement() * (taken.get().least() >= -1 ? 1 : CAUTION);
      gain = of(table, nullFit, fitted);
      if (ceiling < threshold && gain < threshold) {
        return gain;
      }
    }
    return gain >= threshold
        ? gain
        : of(table, nullFit, ExtendedFit.of(larger, table, run.local()).spread(table.length));
  }

  /** Twice the log-likelihood ratio of two fits. */
  static double of(long[] table, double[] before, double[] after) {
    double gain = 0;
    for (int c = 0; c < table.length; c++) {
      double change = after[c] - before[c];
      gain += (table[c] == 0 ? 0 : table[c] * Math.log1p(change / before[c])) - change;
    }
    return 2 * gain;
  }
}
