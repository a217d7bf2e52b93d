package org.lacuna.model.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.group.GraphAutomorphisms;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.StabilizerChain;
import org.lacuna.engine.foundations.run.Run;

/**
 * The permutations of levels and axes that keep a table's margins and zeros: the automorphisms of a
 * graph on its axes, largest margins, levels and zeros.
 */
public final class TableSymmetry {
  private TableSymmetry() {}

  /** For a table without zeros, the order of the group as it acts on the distinct generators. */
  public static BigInteger order(TableTerms table, Run run) {
    List<Integer> covered = List.copyOf(Piece.covered(table));
    List<Permutation> onAxes =
        onAxes(table, run).stream()
            .map(
                map ->
                    Permutation.of(covered.size(), a -> covered.indexOf(map.apply(covered.get(a)))))
            .toList();
    BigInteger order =
        new StabilizerChain(
                onAxes, covered.size(), IntStream.range(0, covered.size()).toArray(), run)
            .order();
    for (int axis : covered) {
      order = order.multiply(product(1, table.shape().size(axis)));
    }
    return order;
  }

  /** For a table without zeros, the permutations of its axes. */
  public static List<Permutation> onAxes(TableTerms table, Run run) {
    int axes = table.shape().axes().size();
    return graph(table, new int[axes]).generators(run).stream()
        .map(map -> Permutation.of(axes, map::apply))
        .toList();
  }

  private static BigInteger product(int from, int to) {
    return from == to
        ? BigInteger.valueOf(from)
        : product(from, (from + to) / 2).multiply(product((from + to) / 2 + 1, to));
  }

  /** Its first vertices are the axes. It notes where each axis's levels start, if it has those. */
  private static GraphAutomorphisms graph(TableTerms table, int[] firstLevel) {
    int axes = table.shape().axes().size();
    List<Set<Integer>> margins = table.hypothesis().largestMargins();
    // Without zeros every permutation of levels is a symmetry, and the graph can leave levels out.
    boolean withLevels = !table.hypothesis().zeros().isEmpty();
    List<Integer> colours = new ArrayList<>();
    table.shape().allAxes().forEach(a -> colours.add(table.shape().size(a)));
    colours.addAll(Collections.nCopies(margins.size(), -1));
    for (int a = 0; a < axes && withLevels; a++) {
      firstLevel[a] = colours.size();
      colours.addAll(Collections.nCopies(table.shape().size(a), -2));
    }
    int zero = colours.size();
    colours.addAll(Collections.nCopies(table.hypothesis().zeros().size(), -3));

    GraphAutomorphisms graph = new GraphAutomorphisms(colours.stream().mapToInt(c -> c).toArray());
    for (int m = 0; m < margins.size(); m++) {
      for (int a : margins.get(m)) {
        graph.connect(a, axes + m, 0);
      }
    }
    for (int a = 0; a < axes && withLevels; a++) {
      for (int level = 0; level < table.shape().size(a); level++) {
        graph.connect(a, firstLevel[a] + level, 0);
      }
    }
    for (List<Integer> cell : table.hypothesis().zeros()) {
      for (int a = 0; a < axes; a++) {
        graph.connect(zero, firstLevel[a] + cell.get(a), 0);
      }
      zero++;
    }

    return graph;
  }

  static List<UnaryOperator<List<Integer>>> generators(TableTerms table, Run run) {
    int axes = table.shape().axes().size();
    boolean withLevels = !table.hypothesis().zeros().isEmpty();
    int[] firstLevel = new int[axes];
    List<UnaryOperator<List<Integer>>> maps = new ArrayList<>();
    for (Permutation map : graph(table, firstLevel).generators(run)) {
      maps.add(
          cell -> {
            Integer[] image = new Integer[axes];
            for (int a = 0; a < axes; a++) {
              image[map.apply(a)] =
                  withLevels
                      ? map.apply(firstLevel[a] + cell.get(a)) - firstLevel[map.apply(a)]
                      : cell.get(a);
            }
            return List.of(image);
          });
    }
    for (int a = 0; a < axes && !withLevels; a++) {
      int axis = a;
      for (Permutation levels : Permutation.symmetric(table.shape().size(a))) {
        maps.add(
            cell ->
                IntStream.range(0, axes)
                    .mapToObj(b -> b == axis ? levels.apply(cell.get(b)) : cell.get(b))
                    .toList());
      }
    }
    return maps;
  }
}
