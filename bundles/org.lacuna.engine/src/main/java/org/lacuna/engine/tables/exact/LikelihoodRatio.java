package org.lacuna.engine.tables.exact;

import java.util.Optional;
import java.util.function.Supplier;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.Contrasts;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.engine.tables.design.Sums;
import org.lacuna.engine.tables.fit.ExtendedFit;
import org.lacuna.engine.tables.fit.FitFigures;

/**
 * The likelihood ratio test of a model within a larger one. Its exact p-value is that of ΔG² among
 * the tables with the smaller model's sums, so the larger one is fitted to each.
 *
 * @param deltaDf the parameters that the larger model adds, on the cells that those tables can fill
 * @param exact nothing if the run was stopped before it had any, or if a refit is too dear
 */
public record LikelihoodRatio(double deltaG2, int deltaDf, Optional<Tails> exact) {
  private static final int MOST_PARAMETERS = 1000;
  private static final int STEPS_WORTH_SUMMING = 3_000_000;

  /** The test without its exact p-value. Each model comes with its fit. */
  public static LikelihoodRatio approximate(
      LogLinearModel larger, FitFigures small, FitFigures large, long[] counts, Run run) {
    ExtendedFit fit = small.fit();
    int deltaDf =
        large.fit().face().length == fit.face().length
            ? fit.df() - large.fit().df()
            : larger.on(fit.face()).rank(run) - (fit.face().length - fit.df());
    double gain =
        DevianceDrop.of(counts, fit.spread(counts.length), large.fit().spread(counts.length));
    return new LikelihoodRatio(deltaDf == 0 ? 0 : Math.max(0, gain), deltaDf, Optional.empty());
  }

  public double asymptotic() {
    return FitFigures.tail(deltaG2, deltaDf);
  }

  /** The same test with its exact p-value. */
  public LikelihoodRatio exactly(
      LogLinearModel smaller,
      LogLinearModel larger,
      ExtendedFit fit,
      long[] counts,
      Plan plan,
      Run run) {
    return new LikelihoodRatio(
        deltaG2,
        deltaDf,
        run.unlessStopped(() -> tails(smaller, larger, fit, counts, plan, run))
            .flatMap(found -> found));
  }

  private Optional<Tails> tails(
      LogLinearModel smaller,
      LogLinearModel larger,
      ExtendedFit fit,
      long[] counts,
      Plan plan,
      Run run) {
    run.poll();
    Tally blank = Tally.beyond(new double[] {deltaG2}, deltaDf);
    if (blank.threshold(0) <= 0) {
      blank.addObserved();
      return Optional.of(blank.summed(0));
    }
    NullDistribution fibre = new NullDistribution(smaller, counts, fit, run);
    LogLinearModel onFace = larger.on(fit.face());
    Supplier<NullDistribution.Statistics> gains;
    long cost;
    if (deltaDf == fit.df()) {
      // The larger model fits every table perfectly.
      gains = () -> fibre.discrepancies::of;
      cost = 0;
    } else {
      long parameters = Contrasts.count(onFace, true);
      if (parameters > MOST_PARAMETERS) {
        return Optional.empty();
      }
      Sums sums = onFace.sums();
      Contrasts design = Contrasts.absorbing(onFace);
      gains = () -> new DevianceDrop(onFace, sums, design, fit.fitted(), blank.threshold(0), run);
      long squares =
          design.rows().stream()
              .mapToLong(row -> (long) row.values().length * row.values().length)
              .sum();
      cost =
          (20L * fit.face().length * (sums.terms() + 4)
                  + 2 * squares
                  + parameters * parameters * parameters / 4)
              / 12;
    }
    return Optional.of(
        fibre
            .summed(
                gains.get(),
                blank,
                (int) Math.min(STEPS_WORTH_SUMMING, Sampling.MOST_WORK / 8 / (cost + 1)))
            .orElseGet(() -> fibre.sampled(gains, cost, blank, plan)));
  }
}
