package org.lacuna.engine.tables.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Run;

/**
 * Exact p-values, as sums over every table of the fibre.
 *
 * <p>The moves have a triangular basis. So the count at each pivot can be chosen in turn, and it
 * fixes the cells up to the next pivot. Random descents first estimate the number of steps (Knuth),
 * so that a hopeless sum is not begun.
 */
final class FibreSum {
  private static final int PROBES = 2000;
  private static final int STEPS_WORTH_TRYING = 40_000_000;
  private static final double RESCALE_ABOVE = 300;

  private final int[][] sums;
  private final long[] table;
  private final long[] rest;
  private final int[] pivots;
  private final int[][] places;
  private final long[][] steps;
  private final Discrepancies discrepancies;
  private final double[][] partial;
  private final Tally tally;
  private final Run run;
  private double reference = Double.POSITIVE_INFINITY;
  private long stepsLeft;
  private long tables;

  FibreSum(
      LogLinearModel model,
      Lattice moves,
      long[] counts,
      Discrepancies discrepancies,
      Tally tally,
      Run run) {
    this.sums = model.sums();
    this.table = counts.clone();
    this.rest = LogLinearModel.totals(sums, counts);
    this.pivots =
        IntStream.concat(
                moves.basis().stream().mapToInt(IntVector::leadingIndex),
                IntStream.of(counts.length))
            .toArray();
    this.places =
        moves.basis().stream()
            .map(
                move ->
                    IntStream.range(0, counts.length).filter(c -> move.signum(c) != 0).toArray())
            .toArray(int[][]::new);
    this.steps = new long[places.length][];
    Arrays.setAll(steps, level -> moves.basis().get(level).select(places[level]).words());
    this.discrepancies = discrepancies;
    this.partial = new double[pivots.length][Discrepancies.COUNT];
    this.tally = tally;
    this.run = run;
    for (int c = 0; c < pivots[0]; c++) {
      discrepancies.add(c, table[c], partial[0]);
    }
    take(0, pivots[0], 1);
  }

  /** The p-values, unless the fibre is too large. */
  Optional<GoodnessOfFit.Exact> attempt() {
    stepsLeft = 3L * run.budget(STEPS_WORTH_TRYING);
    SplittableRandom random = new SplittableRandom(0);
    double estimate = 0;
    for (int probe = 0; probe < PROBES && 3 * estimate <= stepsLeft; probe++) {
      estimate += probe(0, random) / PROBES;
    }
    if (3 * estimate > stepsLeft) {
      return Optional.empty();
    }
    run.progress().phase("Summing over the fibre");
    descend(0);
    return stepsLeft < 0
        ? Optional.empty()
        : Optional.of(tally.result(GoodnessOfFit.Method.ENUMERATION, tables, List.of(), false));
  }

  /**
   * Takes cells from the sums, or puts them back, and tells whether they and the sums are
   * nonnegative.
   */
  private boolean take(int from, int to, int sign) {
    long signs = 0;
    for (int c = from; c < to; c++) {
      signs |= table[c];
      for (int[] margin : sums) {
        rest[margin[c]] -= sign * table[c];
        signs |= rest[margin[c]];
      }
    }
    return signs >= 0;
  }

  private void shift(int level, long times) {
    for (int i = 0; i < places[level].length; i++) {
      table[places[level][i]] =
          Math.addExact(table[places[level][i]], Math.multiplyExact(times, steps[level][i]));
    }
  }

  /** Moves the pivot to its least count, and returns how many counts it may have. */
  private long rewind(int level) {
    int pivot = pivots[level];
    shift(level, -Math.floorDiv(table[pivot], steps[level][0]));
    long most = Long.MAX_VALUE;
    for (int[] margin : sums) {
      most = Math.min(most, rest[margin[pivot]]);
    }
    return Math.floorDiv(most - table[pivot], steps[level][0]) + 1;
  }

  private double probe(int level, SplittableRandom random) {
    long choices = level == steps.length ? 0 : rewind(level);
    if (choices <= 0) {
      return 0;
    }
    shift(level, random.nextLong(choices));
    double below = take(pivots[level], pivots[level + 1], 1) ? probe(level + 1, random) : 0;
    take(pivots[level], pivots[level + 1], -1);
    return choices * (1 + below);
  }

  private void descend(int level) {
    if (level == steps.length) {
      count(partial[level]);
      return;
    }
    for (long choices = rewind(level); choices > 0 && stepsLeft-- >= 0; choices--) {
      if ((stepsLeft & 0xFFFF) == 0) {
        run.poll();
      }
      if (take(pivots[level], pivots[level + 1], 1)) {
        System.arraycopy(partial[level], 0, partial[level + 1], 0, Discrepancies.COUNT);
        for (int c = pivots[level]; c < pivots[level + 1]; c++) {
          discrepancies.add(c, table[c], partial[level + 1]);
        }
        descend(level + 1);
      }
      take(pivots[level], pivots[level + 1], -1);
      shift(level, 1);
    }
  }

  private void count(double[] values) {
    double surprise = values[Discrepancies.SURPRISE];
    if (reference - surprise > RESCALE_ABOVE) {
      tally.scale(Math.exp(surprise - reference));
      reference = surprise;
    }
    tally.add(values, Math.exp(reference - surprise));
    tables++;
  }
}
