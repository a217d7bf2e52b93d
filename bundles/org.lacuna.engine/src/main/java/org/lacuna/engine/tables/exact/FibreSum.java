package org.lacuna.engine.tables.exact;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.markov.MoveLattice;
import org.lacuna.engine.tables.design.Sums;
import org.lacuna.engine.tables.fit.Discrepancies;

/**
 * A walk through every table of the fibre.
 *
 * <p>The moves have a triangular basis. So the count at each pivot can be chosen in turn, and it
 * fixes the cells up to the next pivot. Random descents first estimate the number of steps (Knuth),
 * so that a hopeless sum is not begun.
 */
final class FibreSum {
  private static final int PROBES = 2000;

  /**
   * The walk needs a basis of all moves, which is not worth building for a fibre of more
   * dimensions.
   */
  static final int MOST_DIMENSIONS = 600;

  private final Sums sums;
  private final long[] table;
  private final long[] rest;
  private final int[] pivots;
  private final int[][] places;
  private final long[][] steps;
  private final Terms terms;
  private final double[][] partial;
  private final Run run;
  private long stepsLeft;

  /** Up to three statistics that are sums over the cells. */
  interface Terms {
    void add(int cell, long count, double[] values);
  }

  /**
   * Hears of each table with its statistics, and tells whether to go on. The arrays are used again.
   */
  interface Visitor {
    boolean visit(long[] table, double[] values);
  }

  FibreSum(Sums all, long[] counts, Terms terms, Run run) {
    Lattice moves = MoveLattice.of(all.columns(), List.of()).lattice();
    this.sums = all.nonnegative();
    this.table = counts.clone();
    this.rest = sums.totals(counts);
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
    Arrays.setAll(steps, level -> LineSampler.of(moves.basis().get(level)).steps());
    this.terms = terms;
    this.partial = new double[pivots.length][Discrepancies.COUNT];

    this.run = run;
    for (int c = 0; c < pivots[0]; c++) {
      terms.add(c, table[c], partial[0]);
    }
    take(0, pivots[0], 1);
  }

  /**
   * Walks, if that takes about so many steps. Returns the steps taken, or nothing if it gave up.
   */
  OptionalLong attempt(long budget, Visitor visitor) {
    stepsLeft = 3 * budget;
    SplittableRandom random = new SplittableRandom(0);
    int probes = steps.length < 2 ? 1 : PROBES;
    double estimate = 0;
    try {
      for (int probe = 0; probe < probes && estimate <= budget; probe++) {
        estimate += probe(0, random) / probes;
      }
      return estimate <= budget && descend(0, visitor)
          ? OptionalLong.of(3 * budget - stepsLeft)
          : OptionalLong.empty();
    } catch (ArithmeticException overflow) {
      return OptionalLong.empty();
    }
  }

  /**
   * Takes cells from the sums, or puts them back, and tells whether they and the sums are
   * nonnegative.
   */
  private boolean take(int from, int to, int sign) {
    long signs = 0;
    for (int c = from; c < to; c++) {
      signs |= table[c];
      for (int t = 0; t < sums.terms(); t++) {
        int sum = sums.numbers()[t][c];
        rest[sum] -= sign * table[c] * sums.values()[t][c];
        signs |= rest[sum];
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
    for (int t = 0; t < sums.terms(); t++) {
      long value = sums.values()[t][pivot];
      long room = rest[sums.numbers()[t][pivot]];
      most = value == 0 ? most : Math.min(most, value == 1 ? room : room / value);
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

  private boolean descend(int level, Visitor visitor) {
    if (level == steps.length) {
      return visitor.visit(table, partial[level]);
    }
    for (long choices = rewind(level); choices > 0; choices--) {
      if ((--stepsLeft & 0xFFFF) == 0) {
        run.poll();
      }
      if (take(pivots[level], pivots[level + 1], 1)) {
        System.arraycopy(partial[level], 0, partial[level + 1], 0, Discrepancies.COUNT);
        for (int c = pivots[level]; c < pivots[level + 1]; c++) {
          terms.add(c, table[c], partial[level + 1]);
        }
        if (!descend(level + 1, visitor)) {
          return false;
        }
      }
      if (stepsLeft < 0) {
        return false;
      }
      take(pivots[level], pivots[level + 1], -1);
      shift(level, 1);
    }
    return true;
  }
}
