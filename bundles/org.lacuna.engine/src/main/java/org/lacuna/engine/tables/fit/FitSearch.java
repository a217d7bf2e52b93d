package org.lacuna.engine.tables.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.markov.MoveLattice;

/**
 * Fits a model, and chooses how its exact p-values are found: by a sum if it can, and else by the
 * best sampler.
 */
public final class FitSearch {

  /**
   * The sum needs a basis of all moves, which is not worth building for a fibre of more dimensions
   * than this.
   */
  private static final int MOST_DIMENSIONS_SUMMED = 600;

  private FitSearch() {}

  /** The counts are nonnegative, one for each of the model's cells. */
  public static GoodnessOfFit of(
      LogLinearModel model, IntVector observed, GoodnessOfFit.Options options, Run run) {
    ExtendedFit fit = FitFigures.estimate(model, observed, run);
    long[] counts = observed.words();

    Discrepancies discrepancies = new Discrepancies(fit.fitted());
    FitFigures figures = FitFigures.of(fit, discrepancies, observed);
    double[] values =
        fit.df() == 0
            ? new double[Discrepancies.COUNT]
            : discrepancies.of(observed.select(fit.face()).words());
    double g2 = figures.g2();
    double usual = fit.df() + 5 * Math.sqrt(2.0 * fit.df()) + 1;
    Tally tally = new Tally(values, Math.max(usual, Math.min(3 * usual, 1.1 * g2)) / Tally.BINS);
    return new GoodnessOfFit(
        figures.fitted(),
        g2,
        figures.x2(),
        fit.df(),
        figures.tail(g2),
        figures.tail(figures.x2()),
        exact(model, counts, fit, new Sampling(discrepancies, tally, run), options));
  }

  private static GoodnessOfFit.Exact exact(
      LogLinearModel model,
      long[] counts,
      ExtendedFit fit,
      Sampling sampling,
      GoodnessOfFit.Options options) {
    Run run = sampling.run();
    Tally tally = sampling.blank().blank();
    if (fit.df() == 0) {
      tally.addObserved();
      return tally.result(GoodnessOfFit.Method.ENUMERATION, 1, List.of(), false);
    }
    LogLinearModel face = model.on(fit.face());
    long[] start = Arrays.stream(fit.face()).mapToLong(c -> counts[c]).toArray();
    Optional<GoodnessOfFit.Exact> summed =
        fit.df() > MOST_DIMENSIONS_SUMMED || !face.isSmall()
            ? Optional.empty()
            : new FibreSum(
                    face,
                    MoveLattice.of(face.columns(), List.of()).lattice(),
                    start,
                    sampling.discrepancies(),
                    tally,
                    run)
                .attempt();
    if (summed.isPresent()) {
      return summed.get();
    }
    if (model.decomposition().isPresent()) {
      return sampling.direct(
          random -> new DirectSampler(model, counts, fit.face(), random), options);
    }
    Chain.Directions directions = Chain.Directions.of(face, fit.fitted(), run);
    int stride = 8 + 3 * fit.df() / 2;
    return sampling.chained(
        random -> new Chain(directions, stride, start, random),
        stride,
        directions.connects() ? GoodnessOfFit.Method.MARKOV_BASIS : GoodnessOfFit.Method.LATTICE,
        options);
  }
}
