package org.lacuna.engine.tables.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;

/**
 * A model's sufficient statistics, which are its defining matrix in sparse form.
 *
 * @param numbers for each term and cell, the sum that the cell counts in. The sums are numbered
 *     through all terms
 * @param values for each term and cell, how many times it counts
 */
public record Sums(int count, int[][] numbers, long[][] values) {
  /** The most entries of a matrix that is written out. */
  static final long MOST_ENTRIES = 20_000_000;

  static Sums of(LogLinearModel model) {
    int cells = model.cells().size();
    List<int[]> numbers = new ArrayList<>();
    List<long[]> values = new ArrayList<>();
    long[] ones = new long[cells];
    Arrays.fill(ones, 1);
    for (Set<Integer> margin : model.margins()) {
      numbers.add(model.projected(margin));
      values.add(ones);
    }
    for (Covariate term : model.covariates()) {
      numbers.add(model.cells().stream().mapToInt(place -> term.sums()[place]).toArray());
      values.add(model.cells().stream().mapToLong(place -> term.values()[place]).toArray());
    }
    int first = 0;
    for (int[] own : numbers) {
      Map<Integer, Integer> seen = new HashMap<>();
      for (int c = 0; c < cells; c++) {
        own[c] = first + seen.computeIfAbsent(own[c], key -> seen.size());
      }
      first += seen.size();
    }
    return new Sums(first, numbers.toArray(int[][]::new), values.toArray(long[][]::new));
  }

  /** Those of the terms whose values all lie in a range. */
  private Sums within(long least, long most) {
    int[] terms =
        IntStream.range(0, values.length)
            .filter(
                t -> Arrays.stream(values[t]).allMatch(value -> least <= value && value <= most))
            .toArray();
    return new Sums(
        count,
        Arrays.stream(terms).mapToObj(t -> numbers[t]).toArray(int[][]::new),
        Arrays.stream(terms).mapToObj(t -> values[t]).toArray(long[][]::new));
  }

  /** The terms that bound their cells. Every cell has a positive value in one of them. */
  public Sums nonnegative() {
    return within(0, Long.MAX_VALUE);
  }

  /** The terms that count a cell once or not at all. */
  public Sums indicators() {
    return within(0, 1);
  }

  public int terms() {
    return numbers.length;
  }

  /** Refuses counts with which a sum could overflow in any table of the fibre. */
  public void requireRoomFor(long[] counts) {
    double total = Arrays.stream(counts).asDoubleStream().sum();
    if (total > 1e12) {
      throw new LimitException(
          "the table's total passes the limit of 10^12; scale the counts down");
    }
    long largest =
        Arrays.stream(values).flatMapToLong(Arrays::stream).map(Math::abs).max().orElse(0);
    if (total * largest > 1e18) {
      throw new LimitException(
          "the total times the largest score passes the limit of 10^18; round the scores, or shift them towards 0");
    }
  }

  /** The sums of a table. */
  public long[] totals(long[] counts) {
    long[] totals = new long[count];
    for (int t = 0; t < numbers.length; t++) {
      for (int c = 0; c < counts.length; c++) {
        totals[numbers[t][c]] += values[t][c] * counts[c];
      }
    }
    return totals;
  }

  private int cells() {
    return numbers[0].length;
  }

  /** Whether the matrix is small enough to be written out. */
  public boolean isSmall() {
    return (long) count * cells() <= MOST_ENTRIES;
  }

  /** The matrix, for the methods that cannot do without. */
  public List<IntVector> columns() {
    if (!isSmall()) {
      throw new LimitException(
          "this needs the table's whole matrix, which passes the limit of 20,000,000 entries; merge the rarest levels, or keep smaller margins");
    }
    List<IntVector> columns = new ArrayList<>();
    for (int c = 0; c < cells(); c++) {
      long[] column = new long[count];
      for (int t = 0; t < numbers.length; t++) {
        column[numbers[t][c]] = values[t][c];
      }
      columns.add(IntVector.of(column));
    }
    return columns;
  }

  /** The finest split of the cells in which no sum reaches into two parts. */
  public List<int[]> components() {
    int[] parent = IntStream.range(0, cells() + count).toArray();
    for (int t = 0; t < numbers.length; t++) {
      for (int c = 0; c < cells(); c++) {
        if (values[t][c] != 0) {
          parent[root(parent, cells() + numbers[t][c])] = root(parent, c);
        }
      }
    }
    Map<Integer, IntStream.Builder> parts = new LinkedHashMap<>();
    for (int c = 0; c < cells(); c++) {
      parts.computeIfAbsent(root(parent, c), key -> IntStream.builder()).add(c);
    }
    return parts.values().stream().map(part -> part.build().toArray()).toList();
  }

  private static int root(int[] parent, int start) {
    int at = start;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
