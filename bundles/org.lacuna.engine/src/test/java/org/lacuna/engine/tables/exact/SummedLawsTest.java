package org.lacuna.engine.tables.exact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.Covariate;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.engine.tables.fit.Factorials;

/** The two ways of summing that list no fibre by its moves, beside a list of all tables. */
class SummedLawsTest {
  private static ConditionalLaw listed(LogLinearModel model, long[] counts, long[] statistic) {
    Map<Double, Double> logs = new HashMap<>();
    for (long[] table : Designs.fibre(model, counts)) {
      logs.merge(
          (double)
              IntStream.range(0, table.length)
                  .mapToLong(c -> statistic[c] * (table[c] - counts[c]))
                  .sum(),
          Math.log(Designs.weight(model, table) / Designs.weight(model, counts)),
          ConditionalLaw::plus);
    }
    return ConditionalLaw.of(logs);
  }

  @Test
  void thePathsOfTheRecursionAreTheTables() {
    Random random = new Random(1);
    int several = 0;
    for (int i = 0; i < 200; i++) {
      LogLinearModel model =
          i % 2 == 0
              ? Designs.logit(1 + i % 11, 1 + i % 3, 4, random)
              : Designs.square(i / 2 % 4, 3, random);
      long[] counts =
          random.longs(model.cells().size(), 0, i % 9 == 0 ? 1 : i % 2 == 0 ? 2 : 4).toArray();
      long[] statistic = random.longs(counts.length, -3, 9).toArray();
      try (Run run = Designs.run(1 + i % 3, 1)) {
        PatternRecursion paths =
            PatternRecursion.of(model, counts, Long.MAX_VALUE, run).orElseThrow();
        List<IntVector> tables = new ArrayList<>();
        paths.forEach(table -> tables.add(IntVector.of(table.clone())));
        assertEquals(
            Designs.fibre(model, counts).stream().map(IntVector::of).sorted().toList(),
            tables.stream().sorted().toList(),
            "design " + i);
        assertEquals(tables.size(), paths.size());
        ConditionalLaw expected = listed(model, counts, statistic);
        ConditionalLaw law = paths.law(statistic).orElseThrow();
        assertArrayEquals(expected.values(), law.values());
        assertArrayEquals(expected.logs(), law.logs(), 1e-9);
        several += tables.size() > 3 ? 1 : 0;
      }
    }
    assertTrue(several > 30, several + " fibres had several tables");
  }

  @Test
  void aRecursionPastItsBudgetGivesNothing() {
    Random random = new Random(2);
    LogLinearModel model = Designs.logit(40, 3, 100, random);
    assertEquals(
        Optional.empty(),
        PatternRecursion.of(
            model, Designs.events(model.covariates().get(0), 0, random), 10_000, Run.quiet()));
  }

  private static Effect twoByTwo(long[] counts, double logOdds) {
    LogLinearModel model =
        new LogLinearModel(
            List.of(2, 2),
            List.of(Set.of(0), Set.of(1)),
            List.of(0, 1, 2, 3),
            List.of(),
            new double[] {logOdds, 0, 0, 0});
    EffectSearch.Found found =
        EffectSearch.of(
            model,
            Covariate.of(new long[] {1, 0, 0, 0}),
            counts,
            0.99,
            Plan.STANDARD,
            Designs.run(1, 1e-9));
    assertEquals(Method.ENUMERATION, found.method());
    return found.effect();
  }

  @Test
  void threeStretchesOfALineAreAsGoodAsAllOfIt() {
    Random random = new Random(3);
    for (int i = 0; i < 60; i++) {
      long[] counts =
          IntStream.range(0, 4)
              .mapToLong(c -> random.nextInt(random.nextInt(3) == 0 ? 4 : 20_000))
              .toArray();
      double logOdds = i % 3 - 1;
      Map<Double, Double> logs = new HashMap<>();
      for (long t = -Math.min(counts[0], counts[3]); t <= Math.min(counts[1], counts[2]); t++) {
        logs.put(
            (double) t,
            t * logOdds
                - Factorials.logRatio(counts[0], t)
                - Factorials.logRatio(counts[1], -t)
                - Factorials.logRatio(counts[2], -t)
                - Factorials.logRatio(counts[3], t));
      }
      assertArrayEquals(
          Effect.of(ConditionalLaw.of(logs), 0.99).figures(),
          twoByTwo(counts, logOdds).figures(),
          1e-6,
          Arrays.toString(counts));
    }
  }

  @Test
  void aTwoByTwoTableOfMillionsIsSummed() {
    assertEquals(
        4.681e-190,
        twoByTwo(new long[] {6_150_000, 6_010_000, 6_080_000, 6_085_000}, 0).twoSided(),
        0.001e-190);
  }
}
