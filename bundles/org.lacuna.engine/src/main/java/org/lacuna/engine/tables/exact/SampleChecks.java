package org.lacuna.engine.tables.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.Covariate;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.engine.tables.design.Sums;
import org.lacuna.engine.tables.fit.Coefficients;
import org.lacuna.engine.tables.fit.ExtendedFit;
import org.lacuna.engine.tables.margins.FirstSolution;
import org.lacuna.engine.tables.margins.SumSystem;

/** What is known of an effect without any sampling, against which a sampled one is checked. */
final class SampleChecks {
  private static final int NODES = 20_000;

  /** By this factor a sampled spread may differ from the fit's. */
  private static final double SPREAD = 1.6;

  /** In standard errors: how far a sampled mean or estimate may lie from the fit's. */
  private static final double DISTANCE = 1;

  private final NullDistribution fibre;
  private final long[] statistic;
  private final Run run;
  private final Map<Integer, Boolean> isExtreme = new HashMap<>();
  private final double nullMean;
  private final OptionalDouble nullError;
  private final Optional<Coefficients.Estimate> unconditional;

  SampleChecks(NullDistribution fibre, ExtendedFit fit, Covariate term, Run run) {
    this.fibre = fibre;
    this.statistic = fibre.face.cells().stream().mapToLong(place -> term.values()[place]).toArray();
    this.run = run;
    this.nullMean =
        IntStream.range(0, statistic.length)
            .mapToDouble(c -> statistic[c] * (fit.fitted()[c] - fibre.start[c]))
            .sum();
    LogLinearModel larger = fibre.face.with(List.of(), List.of(term));
    ExtendedFit underNull =
        new ExtendedFit(IntStream.range(0, statistic.length).toArray(), fit.fitted(), fit.df());
    this.nullError =
        Coefficients.last(larger, () -> underNull, run)
            .map(Coefficients.Estimate::standardError)
            .orElse(OptionalDouble.empty());
    this.unconditional =
        Coefficients.last(larger, () -> ExtendedFit.of(larger, fibre.start, run), run)
            .filter(found -> found.value().isPresent());
  }

  /** Whether a sampled law ends at the observed value, without a proof that the true one does. */
  boolean endsTooSoon(ConditionalLaw law) {
    return (law.greatest() == 0 && !isExtreme.computeIfAbsent(1, this::provesExtreme))
        || (law.least() == 0 && !isExtreme.computeIfAbsent(-1, this::provesExtreme));
  }

  /**
   * Whether exact arithmetic rules out any table whose statistic lies on one side of the observed
   * one.
   */
  private boolean provesExtreme(int side) {
    Sums sums = fibre.face.sums();
    List<SumSystem.Sum> rows = new ArrayList<>();
    for (int t = 0; t < sums.terms(); t++) {
      Map<Integer, IntStream.Builder> members = new TreeMap<>();
      for (int c = 0; c < statistic.length; c++) {
        members.computeIfAbsent(sums.numbers()[t][c], any -> IntStream.builder()).add(c);
      }
      for (IntStream.Builder cells : members.values()) {
        rows.add(sum(cells.build(), sums.values()[t], 1));
      }
    }
    rows.removeIf(row -> row.cells().length == 0);
    rows.add(sum(IntStream.range(0, statistic.length), statistic, side));
    IntVector start = IntVector.of(fibre.start);
    try {
      SumSystem system =
          SumSystem.of(
              statistic.length,
              rows,
              IntVector.of(
                  rows.stream()
                      .map(row -> start.select(row.cells()).dot(IntVector.of(row.weights())))
                      .toList()));
      system.lower()[system.size() - 1]++;
      system.upper()[system.size() - 1] = SumSystem.UNBOUNDED;
      return FirstSolution.of(system, NODES, run).isNone();
    } catch (LimitException tooLarge) {
      return false;
    }
  }

  private static SumSystem.Sum sum(IntStream cells, long[] values, int sign) {
    int[] own = cells.filter(c -> values[c] != 0).toArray();
    return new SumSystem.Sum(own, Arrays.stream(own).mapToLong(c -> sign * values[c]).toArray());
  }

  /**
   * The null law is compared with the null fit if the chains have reached it, and the estimate with
   * the unconditional one if there is one.
   */
  boolean isFarFromFit(ConditionalLaw law, Effect effect, boolean reachesNull) {
    if (reachesNull && nullError.isPresent()) {
      ConditionalLaw.Moments sampled = law.moments(0);
      if (differ(
          (sampled.mean() - nullMean) * nullError.getAsDouble(),
          Math.sqrt(sampled.variance()) * nullError.getAsDouble())) {
        return true;
      }
    }
    if (unconditional.isEmpty()) {
      return false;
    }
    double error = unconditional.get().standardError().orElseThrow();
    return !Double.isFinite(effect.estimate())
        || differ(
            (effect.estimate() - unconditional.get().value().orElseThrow()) / error / 2,
            Math.sqrt(law.moments(effect.estimate()).variance()) * error);
  }

  private static boolean differ(double distance, double spread) {
    return Math.abs(distance) > DISTANCE || spread > SPREAD || spread < 1 / SPREAD;
  }
}
