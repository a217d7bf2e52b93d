package org.lacuna.engine.tables.exact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Distributor;
import org.lacuna.engine.foundations.run.Memory;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.markov.MarkovBasis;
import org.lacuna.engine.moves.markov.MarkovSearch;
import org.lacuna.engine.moves.markov.MoveLattice;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.engine.tables.fit.Discrepancies;

class GoodnessOfFitTest {
  private static final List<Set<Integer>> TWO_WAY =
      List.of(Set.of(0, 1), Set.of(0, 2), Set.of(1, 2));

  private static LogLinearModel model(List<Integer> sizes, List<Set<Integer>> margins) {
    return new LogLinearModel(
        sizes,
        margins,
        IntStream.range(0, sizes.stream().reduce(1, Math::multiplyExact)).boxed().toList());
  }

  private static GoodnessOfFit fit(
      LogLinearModel model, long[] counts, int threads, double budgetShare) {
    try (Run run =
        new Run(threads, Memory.wholeHeap(), Progress.NONE, Distributor.LOCAL, budgetShare)) {
      return GoodnessOfFit.of(
          model,
          IntVector.of(counts),
          new Plan(OptionalLong.of(16_000), 7, Optional.empty()),
          fit -> {},
          run);
    }
  }

  /** G², X² and the product of the factorials. */
  private static double[] statistics(long[] table, List<Double> fitted) {
    double[] values = {0, 0, 1};
    for (int c = 0; c < table.length; c++) {
      values[0] += table[c] == 0 ? 0 : 2 * table[c] * Math.log(table[c] / fitted.get(c));
      values[1] += fitted.get(c) == 0 ? 0 : Math.pow(table[c] - fitted.get(c), 2) / fitted.get(c);
      values[2] *= LongStream.rangeClosed(1, table[c]).reduce(1, (a, b) -> a * b);
    }
    return values;
  }

  private static double[] pValues(GoodnessOfFit fit) {
    return fit.exact().orElseThrow().p().stream().mapToDouble(p -> p).toArray();
  }

  @Test
  void theSumAgreesWithListingAllTables() {
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      LogLinearModel whole =
          model(
              List.of(2, 2, 3),
              i % 3 == 0
                  ? TWO_WAY
                  : i % 3 == 1 ? TWO_WAY.subList(0, 2) : List.of(Set.of(0), Set.of(1, 2)));
      LogLinearModel model = i % 4 == 0 ? whole.on(IntStream.range(1, 12).toArray()) : whole;
      long[] counts = random.longs(model.cells().size(), 0, 3).toArray();
      GoodnessOfFit fit = fit(model, counts, 1, 1);
      List<long[]> all = Designs.fibre(model, counts);
      double[] observed = statistics(counts, fit.figures().fitted());
      double[] expected = new double[3];
      double total =
          all.stream().mapToDouble(table -> 1 / statistics(table, fit.figures().fitted())[2]).sum();
      for (long[] table : all) {
        double[] values = statistics(table, fit.figures().fitted());
        Arrays.setAll(
            expected,
            s -> expected[s] + (values[s] >= observed[s] - 1e-8 ? 1 / values[2] / total : 0));
      }
      assertEquals(all.size(), fit.exact().orElseThrow().tables());
      assertEquals(observed[0], fit.figures().g2(), 1e-8);
      assertArrayEquals(expected, pValues(fit), 1e-9);
    }
  }

  private static void assertAgrees(GoodnessOfFit summed, Tails sampled) {
    assertEquals(Method.ENUMERATION, summed.exact().orElseThrow().method());
    assertArrayEquals(
        pValues(summed),
        sampled.p().stream().mapToDouble(p -> p).toArray(),
        4.5 * sampled.standardError() + 1e-3,
        sampled.toString());
  }

  @Test
  void directSamplesAgreeWithTheSumOnAnyThreads() {
    Random random = new Random(2);
    for (List<Set<Integer>> margins :
        List.of(
            TWO_WAY.subList(0, 2),
            List.of(Set.of(0), Set.of(1), Set.of(2)),
            List.of(Set.of(0, 1)),
            List.of(Set.of(2), Set.of(1, 0), Set.of(1)))) {
      LogLinearModel model = model(List.of(2, 2, 3), margins);
      long[] counts = random.longs(12, 0, 4).toArray();
      GoodnessOfFit sampled = fit(model, counts, 1, 1e-9);
      assertEquals(Method.DIRECT, sampled.exact().orElseThrow().method());
      assertEquals(sampled.exact(), fit(model, counts, 3, 1e-9).exact());
      assertAgrees(fit(model, counts, 1, 1), sampled.exact().orElseThrow());
    }
  }

  @Test
  void largeCountsAreSampledAsTheyAreSummed() {
    long[] counts = {1_000_000, 1_002_000, 500_900, 500_000};
    LogLinearModel model = model(List.of(2, 2), List.of(Set.of(0), Set.of(1)));
    assertAgrees(fit(model, counts, 1, 1), fit(model, counts, 2, 1e-9).exact().orElseThrow());
  }

  /**
   * The first table is a Latin square, to which no 2×2×2 move applies, though its fibre has twelve
   * tables.
   */
  @Test
  void bothChainsAgreeWithTheSumOnSparseTables() {
    Random random = new Random(3);
    LogLinearModel model = model(List.of(3, 3, 3), TWO_WAY);
    for (int i = 0; i < 5; i++) {
      long[] counts =
          i == 0
              ? IntStream.range(0, 27)
                  .mapToLong(c -> (c / 9 + c / 3 + c) % 3 == 0 ? 1 : 0)
                  .toArray()
              : random.longs(27, 0, 4).toArray();
      GoodnessOfFit summed = fit(model, counts, 1, 1);
      assertTrue(i > 0 || summed.exact().orElseThrow().tables() == 12);
      if (summed.figures().fit().df() == 0 || summed.exact().orElseThrow().tables() < 4) {
        continue;
      }
      GoodnessOfFit onLattice = fit(model, counts, 2, 1e-9);
      assertEquals(Method.LATTICE, onLattice.exact().orElseThrow().method());
      assertAgrees(summed, onLattice.exact().orElseThrow());
      int[] face =
          IntStream.range(0, 27).filter(c -> summed.figures().fitted().get(c) > 0).toArray();
      long[] start = IntVector.of(counts).select(face).words();
      Directions moves =
          Directions.of(
              model.on(face),
              Arrays.stream(face).mapToDouble(summed.figures().fitted()::get).toArray(),
              Optional.empty(),
              Run.quiet());
      assertTrue(moves.connects());
      Discrepancies terms =
          new Discrepancies(
              Arrays.stream(face).mapToDouble(summed.figures().fitted()::get).toArray());
      assertAgrees(
          summed,
          new Sampling(
                  () -> terms::of, Tally.beyond(terms.of(start), 1), Plan.STANDARD, Run.quiet())
              .of(source -> new Chain(moves, 30, start, source), Method.MARKOV_BASIS, 30));
    }
  }

  @Test
  void latticeStepsLeaveALatinSquareThatBasicMovesCannot() {
    long[] square =
        IntStream.range(0, 27).mapToLong(c -> (c / 9 + c / 3 + c) % 3 == 0 ? 1 : 0).toArray();
    LogLinearModel model = model(List.of(3, 3, 3), TWO_WAY);
    MarkovBasis basis =
        new MarkovSearch(MoveLattice.of(model.columns(), model.symmetries()), Run.quiet())
            .upTo(4)
            .orElseThrow();
    List<LineSampler> basic = basis.moves().stream().map(LineSampler::of).toList();
    Directions.Source any =
        MoveList.of(basic, DoubleStream.generate(() -> 1.0 / 3).limit(27).toArray());
    Chain stuck =
        new Chain(
            new Directions(any, any, true, new double[27]), 30, square, new SplittableRandom(1));
    Chain free =
        new Chain(
            new Directions(any, any, false, new double[27]), 1280, square, new SplittableRandom(1));
    Map<IntVector, Integer> visits = new HashMap<>();
    for (int i = 0; i < 24_000; i++) {
      stuck.next();
      visits.merge(IntVector.of(free.next()), 1, Integer::sum);
    }
    assertFalse(stuck.hasMoved());
    assertEquals(12, visits.size());
    visits.values().forEach(count -> assertEquals(2000, count, 700));
  }

  @Test
  void zerosInOppositeCornersLeaveNoFreedom() {
    GoodnessOfFit fit =
        fit(model(List.of(2, 2, 2), TWO_WAY), new long[] {0, 3, 4, 5, 6, 7, 8, 0}, 1, 1);
    assertEquals(0, fit.figures().fit().df());
    assertEquals(
        List.of(0.0, 0.0), List.of(fit.figures().fitted().get(0), fit.figures().fitted().get(7)));
    assertEquals(1, fit.exact().orElseThrow().p().get(0));
  }

  /** Some tables lack cells, and some have an axis of one level. */
  @Test
  void movesWithoutAMatrixReachWhatTheSumDoes() {
    Random random = new Random(5);
    for (int i = 0; i < 8; i++) {
      LogLinearModel whole =
          model(
              i % 4 == 3 ? List.of(3, 1, 3) : List.of(2, 3, 2),
              i % 2 == 0 ? TWO_WAY : List.of(Set.of(0, 1), Set.of(2)));
      LogLinearModel model =
          i % 3 == 0 ? whole.on(IntStream.range(1, whole.cells().size()).toArray()) : whole;
      long[] counts = random.longs(model.cells().size(), 1, 5).toArray();
      GoodnessOfFit summed = fit(model, counts, 1, 1);
      Discrepancies terms =
          new Discrepancies(
              summed.figures().fitted().stream().mapToDouble(value -> value).toArray());
      BasicMoves boxes = new BasicMoves(model);
      Directions moves = new Directions(boxes::any, boxes::any, false, model.offsets());
      try (Run run = new Run(1 + i % 3, Progress.NONE)) {
        assertAgrees(
            summed,
            new Sampling(() -> terms::of, Tally.beyond(terms.of(counts), 1), Plan.STANDARD, run)
                .of(source -> new Chain(moves, 30, counts, source), Method.LATTICE, 30));
      }
    }
  }

  @Test
  void theRankByTermsIsThatOfTheMatrix() {
    Random random = new Random(6);
    for (int i = 0; i < 200; i++) {
      List<Integer> sizes = random.ints(1 + random.nextInt(4), 1, 4).boxed().toList();
      List<Set<Integer>> margins = new ArrayList<>();
      for (int m = random.nextInt(4); m >= 0; m--) {
        margins.add(
            new HashSet<>(random.ints(random.nextInt(4), 0, sizes.size()).boxed().toList()));
      }
      LogLinearModel whole = model(sizes, margins);
      LogLinearModel model =
          i % 2 == 0
              ? whole
              : whole.on(
                  IntStream.range(0, whole.cells().size())
                      .filter(cell -> cell == 0 || random.nextInt(5) > 0)
                      .toArray());
      assertEquals(
          Lattice.spannedBy(model.columns(), model.columns().get(0).size()).rank(),
          model.rank(Run.quiet()),
          model.toString());
    }
  }

  @Test
  void theSieveKeepsABasisAndOnlyMoves() {
    Random random = new Random(7);
    for (int i = 0; i < 40; i++) {
      LogLinearModel model =
          model(List.of(3, 3, 2 + i % 3), TWO_WAY)
              .on(
                  IntStream.range(0, 9 * (2 + i % 3))
                      .filter(cell -> random.nextInt(12) > 0)
                      .toArray());
      List<IntVector> columns = model.columns();
      Lattice moves = MoveLattice.of(columns, List.of()).lattice();
      MoveSieve sieve =
          new MoveSieve(
              columns, random.doubles(columns.size(), -6, 6).map(Math::exp).toArray(), Run.quiet());
      Function<LineSampler, IntVector> vector =
          line -> {
            long[] entries = new long[columns.size()];
            IntStream.range(0, line.cells().length)
                .forEach(k -> entries[line.cells()[k]] = line.steps()[k]);
            return IntVector.of(entries);
          };
      assertEquals(
          moves.basis(),
          Lattice.spannedBy(sieve.basis().stream().map(vector).toList(), columns.size()).basis());
      assertTrue(
          sieve.cheapest().stream()
              .map(vector)
              .allMatch(move -> !move.isZero() && moves.contains(move)));
    }
  }

  /**
   * Lines of 2 to 30 tables, so that both ways of drawing are used, beside the weights themselves.
   */
  @Test
  void aLineIsDrawnFromByTheFactorials() {
    SplittableRandom random = new SplittableRandom(8);
    for (int length : List.of(1, 3, 12, 13, 29)) {
      LineSampler line = new LineSampler(new int[] {0, 1, 2}, new long[] {1, -2, 1}, 0.3);
      long[] table = {0, 2L * length, 4};
      double[] weights = new double[length + 1];
      weights[0] = 1;
      for (int t = 1; t <= length; t++) {
        weights[t] =
            weights[t - 1]
                * Math.exp(0.3)
                * (2 * (length - t) + 2)
                * (2 * (length - t) + 1)
                / t
                / (t + 4);
      }
      int[] seen = new int[length + 1];
      for (int draw = 0; draw < 100_000; draw++) {
        line.draw(table, random);
        seen[(int) table[0]]++;
      }
      for (int t = 0; t <= length; t++) {
        assertEquals(weights[t] / Arrays.stream(weights).sum(), seen[t] / 1e5, 0.007);
      }
    }
  }

  /** Small tables are dealt out, and larger counts are drawn by inversion or along a line. */
  @Test
  void eachWayOfDrawingATwoWayTableAgreesWithTheSum() {
    Random random = new Random(9);
    for (int mean : List.of(1, 4, 40, 1000, 20_000)) {
      int columns = mean > 100 ? 2 : 3;
      LogLinearModel model =
          model(List.of(mean > 10 ? 2 : 3, columns), List.of(Set.of(0), Set.of(1)));
      long[] counts =
          model.cells().stream()
              .mapToLong(
                  cell -> Math.max(1, Math.round(mean + Math.sqrt(mean) * random.nextGaussian())))
              .toArray();
      assertAgrees(fit(model, counts, 1, 1), fit(model, counts, 2, 1e-9).exact().orElseThrow());
    }
  }

  @Test
  void aRunThatIsStoppedKeepsItsFitAndItsSamplesSoFar() {
    LogLinearModel model = model(List.of(4, 4, 4), TWO_WAY);
    IntVector counts = IntVector.of(new Random(10).longs(64, 1, 6).toArray());
    for (boolean isEarly : List.of(true, false)) {
      AtomicBoolean isStopped = new AtomicBoolean();
      Progress progress =
          new Progress() {
            @Override
            public void advance(long done, long total) {
              isStopped.set(true);
            }

            @Override
            public boolean isCancelled() {
              return isStopped.get();
            }
          };
      try (Run run = new Run(2, progress)) {
        GoodnessOfFit test =
            GoodnessOfFit.of(
                model,
                counts,
                new Plan(OptionalLong.of(100_000_000), 1, Optional.empty()),
                fit -> isStopped.set(isEarly),
                run);
        assertEquals(27, test.figures().fit().df());
        assertEquals(
            isEarly ? Optional.empty() : Optional.of(true),
            test.exact()
                .map(
                    tails ->
                        tails.isCutShort() && tails.tables() > 1000 && tails.tables() < 1_000_000));
      }
    }
  }
}
