package org.lacuna.engine.tables.exact;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.Covariate;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.engine.tables.fit.Discrepancies;
import org.lacuna.engine.tables.fit.FitFigures;

/**
 * How often the stated errors hold where chains are at their worst: on logit models of a few cases
 * with scores, whose fibres are small and scattered. Each fibre is summed, and then sampled all the
 * same. The long form prints the figures that the manual has.
 */
class SampledErrorsTest {
  /**
   * Of the samples that call themselves settled, how many lie within two and within five of their
   * standard errors.
   */
  private static final class Score {
    int all;
    int settled;
    int near;
    int far;
    int farIfTrusted;
    double worst;

    void add(boolean isSettled, double gap, double error) {
      boolean isFar = !(gap <= 5 * error + 1e-9);
      all++;
      farIfTrusted += isFar ? 1 : 0;
      settled += isSettled ? 1 : 0;
      near += isSettled && gap <= 2 * error + 1e-9 ? 1 : 0;
      far += isSettled && isFar ? 1 : 0;

      worst = Math.max(worst, isSettled && gap > 1e-9 ? gap / error : 0);
    }

    void require(String question) {
      String line =
          question
              + ": "
              + all
              + " sampled, "
              + farIfTrusted
              + " beyond 5 errors; "
              + settled
              + " settled, of which "
              + near
              + " within 2 errors and "
              + far
              + " beyond 5; the worst is off by "
              + Math.round(worst);
      System.out.println(line);
      assertTrue(
          settled >= all / 6 && settled < all && near >= 0.8 * settled && far <= settled / 50,
          line);
    }
  }

  private static void measure(int designs) {
    Random random = new Random(1);
    Score effects = new Score();
    Score tests = new Score();
    Score comparisons = new Score();
    for (int i = 0; i < designs; i++) {
      int cases = 16 + random.nextInt(11);
      LogLinearModel model = Designs.logit(cases, 1 + i % 3, i % 2 == 0 ? 6 : 40, random);
      Covariate term = Designs.scores(cases, 30, random);
      long[] counts = Designs.events(term, 0.1 * (i % 4), random);
      Plan plan = new Plan(OptionalLong.of(16_000), i, Optional.empty());
      try (Run run = Designs.run(1 + i % 2, 1);
          Run sampling = Designs.run(1 + i % 2, 1e-9)) {
        EffectSearch.Found summed = EffectSearch.of(model, term, counts, 0.95, plan, run);
        EffectSearch.Found found = EffectSearch.of(model, term, counts, 0.95, plan, sampling);
        assertEquals(Method.ENUMERATION, summed.method());
        if (found.errors().isPresent()) {
          double[] truth = summed.effect().figures();
          double[] figures = found.effect().figures();
          int tail = truth[4] < truth[5] ? 4 : 5;
          effects.add(
              !found.isUnsettled(),
              Math.abs(figures[tail] - truth[tail]),
              found.errors().get().figures()[tail]);
          for (int f = 0; f < 3 && !found.isUnsettled(); f++) {
            assertEquals(
                Double.isFinite(truth[f]),
                Double.isFinite(figures[f]),
                "a boundary in design " + i);
          }
        }
        LogLinearModel larger = model.with(List.of(), List.of(term));
        add(
            comparisons,
            compare(model, larger, counts, plan, run),
            compare(model, larger, counts, plan, sampling),
            0);
        add(
            tests,
            test(model, counts, plan, run),
            test(model, counts, plan, sampling),
            Discrepancies.X2);
      }
    }
    assertAll(
        () -> effects.require("effect"),
        () -> tests.require("test"),
        () -> comparisons.require("compare"));
  }

  private static void add(Score score, Tails summed, Tails sampled, int statistic) {
    if (summed.method() == Method.ENUMERATION && sampled.method() != Method.ENUMERATION) {
      score.add(
          !sampled.chainsDisagree(),
          Math.abs(sampled.p().get(statistic) - summed.p().get(statistic)),
          sampled.standardErrors().get(statistic));
    }
  }

  private static Tails test(LogLinearModel model, long[] counts, Plan plan, Run run) {
    return GoodnessOfFit.of(model, IntVector.of(counts), plan, fit -> {}, run)
        .exact()
        .orElseThrow();
  }

  private static Tails compare(
      LogLinearModel smaller, LogLinearModel larger, long[] counts, Plan plan, Run run) {
    FitFigures small = FitFigures.of(smaller, IntVector.of(counts), run);
    return LikelihoodRatio.approximate(
            larger, small, FitFigures.of(larger, IntVector.of(counts), run), counts, run)
        .exactly(smaller, larger, small.fit(), counts, plan, run)
        .exact()
        .orElseThrow();
  }

  @Test
  void onAFewDesigns() {
    measure(14);
  }

  @Tag("long")
  @Test
  void onMany() {
    measure(240);
  }

  @Test
  void theErrorOfATinyPValueIsNotZero() {
    LogLinearModel strata =
        new LogLinearModel(
            List.of(2, 2, 2),
            List.of(Set.of(0, 1), Set.of(0, 2)),
            IntStream.range(0, 8).boxed().toList());
    long[] counts = {400, 100, 100, 400, 300, 80, 80, 300};
    Covariate corner = strata.interaction(Set.of(1, 2)).only(3);
    Effect truth =
        EffectSearch.of(strata, corner, counts, 0.95, Plan.STANDARD, Run.quiet()).effect();
    EffectSearch.Found found =
        EffectSearch.of(
            strata,
            corner,
            counts,
            0.95,
            new Plan(OptionalLong.of(100_000), 1, Optional.empty()),
            Designs.run(1, 1e-9));
    double error = found.errors().orElseThrow().logGreater();
    assertTrue(
        truth.greater() < 1e-140
            && error > 1e-3
            && found.errors().get().asErrorsOf(found.effect())[5] > 0,
        found.toString());
    assertEquals(truth.logGreater(), found.effect().logGreater(), 5 * error);
  }
}
