package org.lacuna.engine.tables.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.Covariate;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.engine.tables.design.Sums;
import org.lacuna.engine.tables.fit.ExtendedFit;
import org.lacuna.engine.tables.fit.Factorials;

/**
 * Finds the law of a term's statistic given a model's sums: by a sum over each stratum if it can,
 * and else by tilted chains.
 */
public final class EffectSearch {
  private static final int STEPS_WORTH_SUMMING = 20_000_000;
  private static final int MOST_VALUES = 1_000_000;

  private EffectSearch() {}

  /**
   * An effect, and how it was found.
   *
   * @param errors the standard error of each figure, if tables were sampled
   * @param tables how many were sampled
   * @param isUnsettled whether the chains have not moved the statistic
   * @param isCutShort whether the run was stopped, so that these are the samples so far
   */
  public record Found(
      Effect effect,
      Method method,
      Optional<Effect> errors,
      long tables,
      boolean isUnsettled,
      boolean isCutShort) {
    /** The greatest of the p-values'. */
    public double standardError() {
      return errors
          .map(of -> Math.max(of.twoSided(), Math.max(of.less(), of.greater())))
          .orElse(0.0);
    }
  }

  /** How many parameters a term adds to a model. */
  public static int parameters(LogLinearModel model, Covariate term, Run run) {
    return model.with(List.of(), List.of(term)).rank(run) - model.rank(run);
  }

  /** The first sum that the model lacks, of a term that adds one parameter. */
  public static int ownSum(LogLinearModel model, Covariate term, Run run) {
    int[] order = term.order();
    int at = 0;
    while (at < order.length - 1 && parameters(model, term.only(order[at]), run) == 0) {
      at++;
    }
    return order[at];
  }

  /** The effect of a term of one sum. */
  public static Found of(
      LogLinearModel model, Covariate own, long[] counts, double level, Plan plan, Run run) {
    model.with(List.of(), List.of(own)).sums().requireRoomFor(counts);
    long[] statistic = model.cells().stream().mapToLong(place -> own.values()[place]).toArray();
    run.progress().phase("Summing over the strata");
    Optional<Law> law = summed(model, statistic, counts, run);
    if (law.isEmpty()) {
      ExtendedFit fit = ExtendedFit.of(model, counts, run);
      if (parameters(model.on(fit.face()), own, run) > 0) {
        long[] onFace = Arrays.stream(fit.face()).mapToLong(c -> statistic[c]).toArray();
        return new TiltedChains(
                new NullDistribution(model, counts, fit, run), onFace, level, plan, run)
            .effect();
      }
    }
    return new Found(
        Effect.of(law.orElse(Law.of(Map.of(0.0, 0.0))), level),
        Method.ENUMERATION,
        Optional.empty(),
        0,
        false,
        false);
  }

  /** Parts of the table that share no sum are independent. */
  private static Optional<Law> summed(
      LogLinearModel model, long[] statistic, long[] counts, Run run) {
    List<Law> parts = new ArrayList<>();
    long steps = run.budget(STEPS_WORTH_SUMMING);
    double[] offsets = model.offsets();
    for (int[] cells : model.sums().components()) {
      run.poll();
      if (Arrays.stream(cells).allMatch(c -> statistic[c] == 0)
          || Arrays.stream(cells).allMatch(c -> counts[c] == 0)) {
        continue;
      }
      Sums sums = model.on(cells).sums();
      if (cells.length > FibreSum.MOST_DIMENSIONS + sums.count() || !sums.isSmall()) {
        return Optional.empty();
      }
      Map<Double, Double> logs = new HashMap<>();
      FibreSum.Terms terms =
          (cell, count, values) -> {
            int c = cells[cell];
            values[0] += statistic[c] * (count - counts[c]);
            values[1] +=
                offsets[c] * (count - counts[c])
                    - Factorials.logRatio(counts[c], count - counts[c]);
          };
      OptionalLong taken =
          new FibreSum(sums, Arrays.stream(cells).mapToLong(c -> counts[c]).toArray(), terms, run)
              .attempt(
                  steps,
                  (table, values) -> {
                    logs.merge(values[0], values[1], Law::plus);
                    return logs.size() <= MOST_VALUES && Math.abs(values[0]) < 1e15;
                  });
      if (taken.isEmpty()) {
        return Optional.empty();
      }
      steps -= taken.getAsLong();
      if (logs.size() > 1) {
        parts.add(Law.of(logs));
      }
    }
    return parts.isEmpty() ? Optional.of(Law.of(Map.of(0.0, 0.0))) : Convolution.of(parts, run);
  }
}
