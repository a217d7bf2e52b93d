package org.lacuna.engine.tables.fit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;

/**
 * A table's shape and the margins that are fixed.
 *
 * @param margins each as a set of axes
 * @param cells the cells that are no structural zeros, by their places in the whole table with the
 *     last axis fastest
 */
public record LogLinearModel(List<Integer> sizes, List<Set<Integer>> margins, List<Integer> cells) {
  int wholeSize() {
    return sizes.stream().reduce(1, Math::multiplyExact);
  }

  private int stride(int axis) {
    return sizes.subList(axis + 1, sizes.size()).stream().reduce(1, Math::multiplyExact);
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

  /** The defining matrix. */
  List<IntVector> columns() {
    int[][] sums = sums();
    int rows = totals(sums, new long[cells.size()]).length;
    List<IntVector> columns = new ArrayList<>();
    for (int c = 0; c < cells.size(); c++) {
      long[] column = new long[rows];
      for (int[] margin : sums) {
        column[margin[c]] = 1;
      }
      columns.add(IntVector.of(column));
    }
    return columns;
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
