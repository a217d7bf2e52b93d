package org.lacuna.engine.tables.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Distributor;
import org.lacuna.engine.foundations.run.Memory;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.Covariate;
import org.lacuna.engine.tables.design.LogLinearModel;

/** Seeded designs of every kind, and their fibres listed cell by cell. */
public final class Designs {
  private Designs() {}

  public static Run run(int threads, double budgetShare) {
    return new Run(threads, Memory.wholeHeap(), Progress.NONE, Distributor.LOCAL, budgetShare);
  }

  /** On a square table: the value of each cell, and its sum. */
  static Covariate term(int side, IntBinaryOperator sum, IntBinaryOperator value) {
    int[] sums =
        IntStream.range(0, side * side).map(c -> sum.applyAsInt(c / side, c % side)).toArray();
    return new Covariate(
        Arrays.stream(sums).max().orElseThrow() + 1,
        sums,
        IntStream.range(0, sums.length)
            .mapToLong(c -> value.applyAsInt(c / side, c % side))
            .toArray(),
        new BitSet());
  }

  /**
   * Scores, which may be negative, row effects, symmetry, a diagonal, or a monoid; each with or
   * without weights and a zero.
   */
  public static LogLinearModel square(int kind, int side, Random random) {
    int[] scores = random.ints(side, -2, 4).toArray();
    List<Set<Integer>> margins =
        kind % 6 == 5
            ? List.of()
            : kind % 6 == 1 && random.nextBoolean()
                ? List.of(Set.of(0))
                : List.of(Set.of(0), Set.of(1));
    List<Covariate> terms =
        switch (kind % 6) {
          case 0 -> List.of(term(side, (i, j) -> 0, (i, j) -> scores[i] * j));
          case 1 -> List.of(term(side, (i, j) -> i, (i, j) -> scores[j]));
          case 2 ->
              List.of(term(side, (i, j) -> Math.min(i, j) * side + Math.max(i, j), (i, j) -> 1));
          case 3 -> List.of(term(side, (i, j) -> i, (i, j) -> i == j ? 1 : 0));
          case 4 -> List.of();
          default ->
              List.of(
                  term(side, (i, j) -> 0, (i, j) -> 1 + i),
                  term(side, (i, j) -> 0, (i, j) -> j),
                  term(side, (i, j) -> 0, (i, j) -> scores[i] - j * j));
        };
    return new LogLinearModel(
        List.of(side, side),
        margins,
        IntStream.range(random.nextInt(4) == 0 ? 1 : 0, side * side).boxed().toList(),
        terms,
        kind % 6 == 4 || random.nextBoolean()
            ? random.doubles(side * side, -1, 1).toArray()
            : new double[0]);
  }

  /**
   * A logit model on cases, each a pattern of its own, with an intercept and some covariates that
   * are 0 in the first cell of each pattern.
   */
  static LogLinearModel logit(int cases, int covariates, int range, Random random) {
    List<Covariate> terms = new ArrayList<>();
    while (terms.size() < covariates) {
      terms.add(scores(cases, range, random));
    }
    return new LogLinearModel(
        List.of(cases, 2),
        List.of(Set.of(0), Set.of(1)),
        IntStream.range(0, 2 * cases).boxed().toList(),
        terms,
        new double[0]);
  }

  static Covariate scores(int cases, int range, Random random) {
    return Covariate.of(
        IntStream.range(0, 2 * cases)
            .mapToLong(c -> c % 2 == 0 ? 0 : random.nextInt(range))
            .toArray());
  }

  /** One case in each pattern, whose event is the likelier the higher its score. */
  static long[] events(Covariate scores, double slope, Random random) {
    long[] counts = new long[scores.values().length];
    double mean = 2 * Arrays.stream(scores.values()).average().orElseThrow();
    for (int c = 0; c < counts.length; c += 2) {
      counts[
              random.nextDouble() * (1 + Math.exp(slope * (mean - scores.values()[c + 1]))) < 1
                  ? c + 1
                  : c] =
          1;
    }
    return counts;
  }

  /** Every table with the sums of one. */
  public static List<long[]> fibre(LogLinearModel model, long[] counts) {
    List<IntVector> rows = IntVector.transpose(model.columns(), model.sums().count());
    List<long[]> found = new ArrayList<>();
    long[][] entries = rows.stream().map(IntVector::words).toArray(long[][]::new);
    boolean[] bounds = new boolean[rows.size()];
    IntStream.range(0, bounds.length).forEach(r -> bounds[r] = rows.get(r).isNonnegative());
    list(
        entries,
        bounds,
        IntVector.of(counts).valuesOf(rows).words().clone(),
        new long[counts.length],
        0,
        found);
    return found;
  }

  private static void list(
      long[][] rows, boolean[] bounds, long[] rest, long[] table, int cell, List<long[]> found) {
    if (cell == table.length) {
      if (Arrays.stream(rest).allMatch(sum -> sum == 0)) {
        found.add(table.clone());
      }
      return;
    }
    long[] left = rest.clone();
    for (table[cell] = 0;
        IntStream.range(0, left.length).allMatch(r -> !bounds[r] || left[r] >= 0);
        table[cell]++) {
      list(rows, bounds, left, table, cell + 1, found);
      Arrays.setAll(left, r -> left[r] - rows[r][cell]);
    }
  }

  /** A table's probability, up to a constant. */
  static double weight(LogLinearModel model, long[] table) {
    double[] offsets = model.offsets();
    double weight = 1;
    for (int c = 0; c < table.length; c++) {
      for (long n = 1; n <= table[c]; n++) {
        weight *= Math.exp(offsets[c]) / n;
      }
    }
    return weight;
  }

  /** The probability of some tables of a fibre. */
  static double share(LogLinearModel model, List<long[]> fibre, Predicate<long[]> chosen) {
    return fibre.stream().filter(chosen).mapToDouble(table -> weight(model, table)).sum()
        / fibre.stream().mapToDouble(table -> weight(model, table)).sum();
  }
}
