package org.lacuna.engine.tables.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.markov.MoveLattice;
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
  static final int STEPS_WORTH_SUMMING = 20_000_000;
  private static final int MOST_VALUES = 1_000_000;

  private EffectSearch() {}

  /**
   * An effect, and how it was found.
   *
   * @param errors the standard error of each figure, on the scale of logarithms, if tables were
   *     sampled
   * @param tables how many were sampled
   * @param doubt why the sample cannot be trusted, if it cannot
   * @param isCutShort whether the run was stopped, so that these are the samples so far
   */
  public record Found(
      Effect effect,
      Method method,
      Optional<Effect> errors,
      long tables,
      Optional<SampleDoubt> doubt,
      boolean isCutShort) {
    public boolean isUnsettled() {
      return doubt.isPresent();
    }

    /** The greatest of the p-values'. */
    public double standardError() {
      return errors
          .map(of -> Arrays.stream(of.asErrorsOf(effect), 3, 6).max().orElseThrow())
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
    Optional<ConditionalLaw> law = summed(model, statistic, counts, run);
    if (law.isEmpty()) {
      ExtendedFit fit = ExtendedFit.of(model, counts, run);
      if (parameters(model.on(fit.face()), own, run) > 0) {
        long[] onFace = Arrays.stream(fit.face()).mapToLong(c -> statistic[c]).toArray();
        NullDistribution fibre = new NullDistribution(model, counts, fit, run);
        return new TiltedChains(
                fibre, onFace, new SampleChecks(fibre, fit, own, run), level, plan, run)
            .effect();
      }
    }
    return new Found(
        Effect.of(law.orElse(ConditionalLaw.of(Map.of(0.0, 0.0))), level),
        Method.ENUMERATION,
        Optional.empty(),
        0,
        Optional.empty(),
        false);
  }

  /** Parts of the table that share no sum are independent. */
  private static Optional<ConditionalLaw> summed(
      LogLinearModel model, long[] statistic, long[] counts, Run run) {
    List<int[]> strata = new ArrayList<>(model.sums().components());
    strata.removeIf(
        cells ->
            Arrays.stream(cells).allMatch(c -> statistic[c] == 0)
                || Arrays.stream(cells).allMatch(c -> counts[c] == 0));
    List<ConditionalLaw> parts = new ArrayList<>();
    long steps = run.budget(STEPS_WORTH_SUMMING);
    for (int[] cells : strata) {
      run.poll();
      LogLinearModel own = model.on(cells);
      long[] values = Arrays.stream(cells).mapToLong(c -> statistic[c]).toArray();
      long[] table = Arrays.stream(cells).mapToLong(c -> counts[c]).toArray();
      Optional<ConditionalLaw> line =
          strata.size() == 1 ? onLine(own, values, table, run) : Optional.empty();
      if (line.isPresent()) {
        return line;
      }
      Map<Double, Double> logs = new HashMap<>();
      OptionalLong taken = walk(own, values, table, steps, logs, run);
      Optional<ConditionalLaw> law =
          taken.isPresent()
              ? Optional.of(ConditionalLaw.of(logs))
              : PatternRecursion.of(own, table, steps, run).flatMap(paths -> paths.law(values));
      if (law.isEmpty()) {
        return law;
      }
      steps -= taken.orElse(steps / 4);
      law.filter(found -> found.values().length > 1).ifPresent(parts::add);
    }
    return parts.isEmpty()
        ? Optional.of(ConditionalLaw.of(Map.of(0.0, 0.0)))
        : Convolution.of(parts, run);
  }

  /** Nothing unless the tables lie on one line, along which the statistic changes. */
  private static Optional<ConditionalLaw> onLine(
      LogLinearModel model, long[] statistic, long[] counts, Run run) {
    if (counts.length > FibreSum.MOST_DIMENSIONS || counts.length - model.rank(run) != 1) {
      return Optional.empty();
    }
    IntVector move = MoveLattice.of(model.columns(), List.of()).lattice().basis().get(0);
    BigInteger rise = move.dot(IntVector.of(statistic));
    if (rise.signum() == 0 || rise.bitLength() > 40 || move.bitLength() > 20) {
      return Optional.empty();
    }
    long[] steps = (rise.signum() > 0 ? move : move.negate()).words();
    double[] offsets = model.offsets();
    double logOdds = IntStream.range(0, steps.length).mapToDouble(c -> offsets[c] * steps[c]).sum();
    return Optional.of(new LineLaw(counts, steps, logOdds).law(rise.abs().longValue(), run));
  }

  /**
   * Adds up the weight of each value over all tables, and returns the steps taken, unless those are
   * too many.
   */
  private static OptionalLong walk(
      LogLinearModel model,
      long[] statistic,
      long[] counts,
      long steps,
      Map<Double, Double> logs,
      Run run) {
    Sums sums = model.sums();
    if (counts.length > FibreSum.MOST_DIMENSIONS + sums.count() || !sums.isSmall()) {
      return OptionalLong.empty();
    }
    double[] offsets = model.offsets();
    FibreSum.Terms terms =
        (c, count, values) -> {
          values[0] += statistic[c] * (count - counts[c]);
          values[1] +=
              offsets[c] * (count - counts[c]) - Factorials.logRatio(counts[c], count - counts[c]);
        };
    return new FibreSum(sums, counts, terms, run)
        .attempt(
            steps,
            (table, values) -> {
              logs.merge(values[0], values[1], ConditionalLaw::plus);
              return logs.size() <= MOST_VALUES && Math.abs(values[0]) < 1e15;
            });
  }
}
