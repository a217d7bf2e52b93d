package org.lacuna.engine.tables.fit;

import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;

/**
 * The engine's one form of a table: its shape and the margins that are fixed. Its design is sparse,
 * and {@link #sums} gives it.
 *
 * @param margins each as a set of axes
 * @param cells the cells that are no structural zeros, by their places in the whole table with the
 *     last axis fastest
 */
public record LogLinearModel(List<Integer> sizes, List<Set<Integer>> margins, List<Integer> cells) {
  /** The most entries of a defining matrix that is written out. */
  private static final long MOST_ENTRIES = 20_000_000;

  private static final int SCATTERED = 6;

  int wholeSize() {
    return sizes.stream().reduce(1, Math::multiplyExact);
  }

  int stride(int axis) {
    int stride = 1;
    for (int later = axis + 1; later < sizes.size(); later++) {
      stride *= sizes.get(later);
    }
    return stride;
  }

  /** The places of all choices of levels on some axes, with the first level on the others. */
  int[] places(Set<Integer> axes) {
    int[] places = {0};
    for (int axis : new TreeSet<>(axes)) {
      int stride = stride(axis);
      int size = sizes.get(axis);
      places =
          Arrays.stream(places)
              .flatMap(place -> IntStream.range(0, size).map(level -> place + level * stride))
              .toArray();
    }
    return places;
  }

  /**
   * For each cell, the place that has its levels on some axes and the first level on the others.
   */
  int[] projected(Set<Integer> axes) {
    int[] places = new int[cells.size()];
    for (int axis : axes) {
      int stride = stride(axis);
      for (int c = 0; c < places.length; c++) {
        places[c] += cells.get(c) / stride % sizes.get(axis) * stride;
      }
    }
    return places;
  }

  /** The same model on some of its cells, given by their positions in the list. */
  LogLinearModel on(int[] chosen) {
    return new LogLinearModel(sizes, margins, Arrays.stream(chosen).mapToObj(cells::get).toList());
  }

  /**
   * For each margin and cell, the number of the sum that the cell counts in. The sums are numbered
   * through all margins.
   */
  int[][] sums() {
    int[][] sums = new int[margins.size()][];
    int first = 0;
    for (int m = 0; m < sums.length; m++) {
      Map<Integer, Integer> numbers = new HashMap<>();
      sums[m] = projected(margins.get(m));
      for (int c = 0; c < cells.size(); c++) {
        sums[m][c] = first + numbers.computeIfAbsent(sums[m][c], place -> numbers.size());
      }
      first += numbers.size();
    }
    return sums;
  }

  /** The sums of a table. */
  static long[] totals(int[][] sums, long[] counts) {
    long[] totals = new long[1 + Arrays.stream(sums[sums.length - 1]).max().orElse(-1)];
    for (int[] margin : sums) {
      for (int c = 0; c < counts.length; c++) {
        totals[margin[c]] += counts[c];
      }
    }
    return totals;
  }

  /** Whether the defining matrix is small enough to be written out. */
  boolean isSmall() {
    return (long) totals(sums(), new long[cells.size()]).length * cells.size() <= MOST_ENTRIES;
  }

  /** The defining matrix, for the methods that cannot do without. */
  List<IntVector> columns() {
    if (!isSmall()) {
      throw new LimitException(
          "fitting this table needs its whole matrix, which passes the limit of 20,000,000 entries; merge the rarest levels, or keep smaller margins");
    }
    return new ArrayList<>(passingColumns());
  }

  /** Each column is made when it is asked for, and not kept. */
  private List<IntVector> passingColumns() {
    int[][] sums = sums();
    int rows = totals(sums, new long[cells.size()]).length;
    return new AbstractList<>() {
      @Override
      public int size() {
        return cells.size();
      }

      @Override
      public IntVector get(int cell) {
        long[] column = new long[rows];
        for (int[] margin : sums) {
          column[margin[cell]] = 1;
        }
        return IntVector.of(column);
      }
    };
  }

  /** The sets of axes that lie within a margin. */
  Set<Set<Integer>> terms() {
    Set<Set<Integer>> terms = new HashSet<>();
    Deque<Set<Integer>> open = new ArrayDeque<>();
    margins.forEach(
        margin ->
            open.add(
                margin.stream().filter(axis -> sizes.get(axis) > 1).collect(Collectors.toSet())));
    while (!open.isEmpty()) {
      Set<Integer> term = open.pop();
      for (int left : terms.add(term) ? term : Set.<Integer>of()) {
        open.add(term.stream().filter(axis -> axis != left).collect(Collectors.toSet()));
      }
    }
    return terms;
  }

  /** A term's parameters in a whole table: one for each choice of levels other than the first. */
  int parameters(Collection<Integer> term) {
    return term.stream().mapToInt(axis -> sizes.get(axis) - 1).reduce(1, Math::multiplyExact);
  }

  /** The number of free parameters. */
  int rank(Run run) {
    int most = terms().stream().mapToInt(this::parameters).sum();
    if (cells.size() == wholeSize()) {
      return most;
    }
    // A few scattered cells usually have that many already, and no more cells can have more.
    if (cells.size() > 2L * SCATTERED * most
        && on(new SplittableRandom(1)
                    .ints((long) SCATTERED * most, 0, cells.size())
                    .sorted()
                    .distinct()
                    .toArray())
                .rank(run)
            == most) {
      return most;
    }
    List<IntVector> columns = passingColumns();
    int rows = columns.isEmpty() ? 0 : columns.get(0).size();
    if ((long) rows * Math.min(rows, cells.size()) > MOST_ENTRIES) {
      throw new LimitException(
          "the table has impossible cells or empty margins, and more margins than the limit for finding its degrees of freedom; keep smaller margins");
    }
    return Lattice.spannedBy(columns, rows, run::poll).rank();
  }

  /**
   * Exchanges of levels that keep the set of cells. They are tried pair by pair, so zeros spoil
   * only those that they touch.
   */
  List<Permutation> symmetries() {
    Map<Integer, Integer> position = new HashMap<>();
    cells.forEach(cell -> position.put(cell, position.size()));
    List<Permutation> symmetries = new ArrayList<>();
    for (int axis = 0; axis < sizes.size(); axis++) {
      int[] own = projected(Set.of(axis));
      int stride = stride(axis);
      for (int high = 1; high < sizes.get(axis); high++) {
        for (int low = high - 1; low >= 0; low--) {
          int[] images = new int[own.length];
          for (int c = 0; c < own.length; c++) {
            int other =
                own[c] == low * stride
                    ? high * stride
                    : own[c] == high * stride ? low * stride : own[c];
            images[c] = position.getOrDefault(cells.get(c) - own[c] + other, -1);
          }
          if (Arrays.stream(images).allMatch(image -> image >= 0)) {
            symmetries.add(Permutation.of(images));
            break;
          }
        }
      }
    }
    return symmetries;
  }

  /**
   * The margins in an order in which each meets those before it within a single one, if the model
   * is decomposable and has no structural zeros.
   */
  Optional<List<Set<Integer>>> decomposition() {
    List<Set<Integer>> left = new ArrayList<>(margins);
    Deque<Set<Integer>> order = new ArrayDeque<>();
    for (int m = 0; m < left.size() && left.size() > 1; m++) {
      List<Set<Integer>> others = new ArrayList<>(left);
      Set<Integer> shared = new HashSet<>(others.remove(m));
      shared.removeIf(axis -> others.stream().noneMatch(other -> other.contains(axis)));
      if (others.stream().anyMatch(other -> other.containsAll(shared))) {
        order.push(left.remove(m));
        m = -1;
      }
    }
    left.forEach(order::push);
    return left.size() == 1 && cells.size() == wholeSize()
        ? Optional.of(List.copyOf(order))
        : Optional.empty();
  }
}
