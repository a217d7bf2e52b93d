package org.lacuna.engine.tables.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Distributor;
import org.lacuna.engine.foundations.run.Memory;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.markov.MoveLattice;
import org.lacuna.engine.tables.design.LogLinearModel;

class NewtonFitTest {
  private static final List<Set<Integer>> TWO_WAY =
      List.of(Set.of(0, 1), Set.of(0, 2), Set.of(1, 2));

  /** With no budget there is no round of proportional fitting. */
  private static ExtendedFit fit(LogLinearModel model, long[] counts, int threads, double share) {
    try (Run run = new Run(threads, Memory.wholeHeap(), Progress.NONE, Distributor.LOCAL, share)) {
      return ExtendedFit.of(model, counts, run);
    }
  }

  private static LogLinearModel model(Random random, int skipped) {
    List<Integer> sizes =
        List.of(2 + random.nextInt(2), 2 + random.nextInt(2), 1 + random.nextInt(4));
    int cells = sizes.get(0) * sizes.get(1) * sizes.get(2);
    return new LogLinearModel(sizes, TWO_WAY, IntStream.range(skipped, cells).boxed().toList());
  }

  @Test
  void agreesWithProportionalFitting() {
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      LogLinearModel model = model(random, i % 3);
      long[] counts = random.longs(model.cells().size(), 0, i % 10 == 0 ? 1 : 2 + i % 9).toArray();
      assertArrayEquals(
          fit(model, counts, 1, 10_000).fitted(), fit(model, counts, 1 + i % 2, 0).fitted(), 1e-7);
    }
  }

  /** The estimate is the one table of the model with the observed margins. */
  @Test
  void settlesWhereCountsDifferByManyOrders() {
    Random random = new Random(2);
    for (int i = 0; i < 200; i++) {
      LogLinearModel model = model(random, i % 2);
      long[] counts = new long[model.cells().size()];
      Arrays.setAll(
          counts,
          c ->
              (long) Math.pow(10, random.nextInt(3) * (1 + random.nextInt(5))) - random.nextInt(2));
      ExtendedFit fit = fit(model, counts, 1, 1);
      List<IntVector> columns = model.on(fit.face()).columns();
      for (IntVector margin :
          IntVector.transpose(columns, columns.isEmpty() ? 0 : columns.get(0).size())) {
        double observed = 0;
        double fitted = 0;
        for (int c = 0; c < columns.size(); c++) {
          observed += margin.word(c) * counts[fit.face()[c]];
          fitted += margin.word(c) * fit.fitted()[c];
        }
        assertEquals(observed, fitted, 1e-9 * observed);
      }
      for (IntVector move : MoveLattice.of(columns, List.of()).lattice().basis()) {
        assertEquals(
            0,
            IntStream.range(0, move.size())
                .mapToDouble(c -> move.word(c) * Math.log(fit.fitted()[c]))
                .sum(),
            1e-8);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1_000_000, 100_000_000_000L})
  void smallCellsAreRightBesideLargeOnes(long large) {
    LogLinearModel model =
        new LogLinearModel(List.of(2, 2, 2), TWO_WAY, IntStream.range(0, 8).boxed().toList());
    double[] fitted =
        fit(model, new long[] {1, large, large, large, large, large, large, 3}, 1, 1).fitted();
    assertEquals(2, fitted[0], 20.0 / large);
    assertEquals(4, fitted[0] + fitted[7], 1e-9);
  }
}
