package org.lacuna.engine.tables.exact;

import java.util.Optional;
import java.util.function.Consumer;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.engine.tables.fit.Discrepancies;
import org.lacuna.engine.tables.fit.ExtendedFit;
import org.lacuna.engine.tables.fit.FitFigures;

/**
 * How well a log-linear model fits a table.
 *
 * @param exact for the three {@link Discrepancies}, or nothing if the run was stopped before it had
 *     any
 */
public record GoodnessOfFit(FitFigures figures, Optional<Tails> exact) {
  private static final int STEPS_WORTH_SUMMING = 40_000_000;

  /**
   * The counts are nonnegative, one for each of the model's cells. If tables are to be sampled, the
   * listener gets the fit first. A run that is stopped after the fit returns what it has.
   */
  public static GoodnessOfFit of(
      LogLinearModel model,
      IntVector observed,
      Plan plan,
      Consumer<FitFigures> beforeSampling,
      Run run) {
    ExtendedFit fit = FitFigures.estimate(model, observed, run);
    NullDistribution fibre = new NullDistribution(model, observed.words(), fit, run);
    FitFigures figures = FitFigures.of(model, fit, fibre.discrepancies, observed, run);
    Tally blank =
        Tally.beyond(
            fit.df() == 0 ? new double[Discrepancies.COUNT] : fibre.discrepancies.of(fibre.start),
            fit.df());
    NullDistribution.Statistics statistics =
        new NullDistribution.Statistics() {
          @Override
          public double[] of(long[] table) {
            return fibre.discrepancies.of(table);
          }

          @Override
          public double[] of(long[] table, double[] discrepancies) {
            return discrepancies;
          }
        };
    return new GoodnessOfFit(
        figures,
        run.unlessStopped(
            () ->
                fibre
                    .summed(statistics, blank, STEPS_WORTH_SUMMING)
                    .orElseGet(
                        () -> {
                          beforeSampling.accept(figures);
                          return fibre.sampled(() -> statistics, 0, blank, plan);
                        })));
  }
}
