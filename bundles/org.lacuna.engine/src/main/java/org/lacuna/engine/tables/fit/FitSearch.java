package org.lacuna.engine.tables.fit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.markov.MoveLattice;
import org.lacuna.engine.tables.margins.FibreSearch;

/**
 * Fits a model, and chooses how its exact p-values are found: by a sum if it can, and else by the
 * best sampler.
 */
public final class FitSearch {
  private static final BigInteger MOST_COUNTED = BigInteger.valueOf(FibreSearch.MAX_SIDE);

  /**
   * The sum needs a basis of all moves, which is not worth building for a fibre of more dimensions
   * than this.
   */
  private static final int MOST_DIMENSIONS_SUMMED = 600;

  private FitSearch() {}

  /** The counts are nonnegative, one for each of the model's cells. */
  public static GoodnessOfFit of(
      LogLinearModel model, IntVector observed, GoodnessOfFit.Options options, Run run) {
    if (observed.entries().stream().reduce(BigInteger.ZERO, BigInteger::add).compareTo(MOST_COUNTED)
        > 0) {
      throw new LimitException(
          "the table's total passes the limit of 10^12; scale the counts down");
    }
    run.progress().phase("Fitting the model");
    long[] counts = observed.words();
    ExtendedFit fit = ExtendedFit.of(model, counts, run);
    Discrepancies discrepancies = new Discrepancies(fit.fitted());
    double[] values =
        fit.df() == 0
            ? new double[Discrepancies.COUNT]
            : discrepancies.of(observed.select(fit.face()).words());
    double g2 = values[Discrepancies.G2];
    double x2 = values[Discrepancies.X2];
    double usual = fit.df() + 5 * Math.sqrt(2.0 * fit.df()) + 1;
    Tally tally = new Tally(values, Math.max(usual, Math.min(3 * usual, 1.1 * g2)) / Tally.BINS);
    List<Double> fitted = new ArrayList<>(Collections.nCopies(counts.length, 0.0));
    for (int i = 0; i < fit.face().length; i++) {
      fitted.set(fit.face()[i], fit.fitted()[i]);
    }
    return new GoodnessOfFit(
        fitted,
        g2,
        x2,
        fit.df(),
        chiSquaredTail(g2, fit.df()),
        chiSquaredTail(x2, fit.df()),
        exact(model, counts, fit, new Sampling(discrepancies, tally, run), options));
  }

  private static double chiSquaredTail(double value, int df) {
    return df == 0 ? 1 : RegularizedGamma.Q.value(df / 2.0, value / 2);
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
