package org.lacuna.engine.moves.markov;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.lacuna.engine.foundations.arith.IntVector;

/**
 * A list of cells of a table or of its margins, up to renaming the levels of each axis.
 *
 * @param key equal for two lists exactly if a renaming takes one to the other
 * @param images how many different lists the renamings give
 */
record LevelShape(List<IntVector> key, BigInteger images) {
  /**
   * An item has a level for each axis, or -1 if it does not say, and then a tag that is kept. Their
   * order does not count.
   */
  static LevelShape of(List<int[]> items, int[] sizes) {
    Search search = new Search(items, sizes.length);
    search.visit(search.firstColours(), new ArrayList<>(), BigInteger.ONE);
    BigInteger namings = BigInteger.ONE;
    for (int a = 0; a < sizes.length; a++) {
      for (int used = 0; used < search.first[a + 1] - search.first[a]; used++) {
        namings = namings.multiply(BigInteger.valueOf(sizes[a] - used));
      }
    }
    return new LevelShape(search.least, namings.divide(search.automorphisms));
  }

  /**
   * Individualisation and refinement on the levels that occur. Hashes only guide it: leaves are
   * compared in full.
   */
  private static final class Search {
    private final int axes;
    private final int[][] items;

    /** The levels in use are numbered through, and each axis's start here. */
    private final int[] first;

    private List<IntVector> least = List.of();
    private BigInteger automorphisms = BigInteger.ZERO;

    Search(List<int[]> given, int axes) {
      this.axes = axes;
      this.items = given.stream().map(int[]::clone).toArray(int[][]::new);
      this.first = new int[axes + 1];
      for (int a = 0; a < axes; a++) {
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int[] item : items) {
          if (item[a] >= 0) {
            numbers.putIfAbsent(item[a], numbers.size());
            item[a] = first[a] + numbers.getOrDefault(item[a], 0);
          }
        }
        first[a + 1] = first[a] + numbers.size();
      }
    }

    long[] firstColours() {
      long[] colours = new long[first[axes]];
      for (int a = 0; a < axes; a++) {
        Arrays.fill(colours, first[a], first[a + 1], a);
      }
      return colours;
    }

    private static long mix(long value) {
      long mixed = (value + 0x9E3779B97F4A7C15L) * 0xBF58476D1CE4E5B9L;
      return (mixed ^ mixed >>> 29) * 0x94D049BB133111EBL;
    }

    private long[] refined(long[] start) {
      long[] colours = start;
      for (int classes = 0, now = distinct(colours); now > classes; now = distinct(colours)) {
        classes = now;
        long[] next = new long[colours.length];
        for (int[] item : items) {
          long hash = item[axes];
          for (int a = 0; a < axes; a++) {
            hash = item[a] < 0 ? hash : mix(hash ^ mix(colours[item[a]]));
          }
          for (int a = 0; a < axes; a++) {
            if (item[a] >= 0) {
              next[item[a]] += mix(hash + colours[item[a]]);
            }
          }
        }
        colours = next;
      }
      return colours;
    }

    private static int distinct(long[] colours) {
      long[] sorted = colours.clone();
      Arrays.sort(sorted);
      int count = 0;
      for (int v = 0; v < sorted.length; v++) {
        count += v == 0 || sorted[v] != sorted[v - 1] ? 1 : 0;
      }
      return count;
    }

    /** The levels of the least colour that several share, on the first axis that has any. */
    private List<Integer> tied(long[] colours) {
      for (int a = 0; a < axes; a++) {
        Map<Long, List<Integer>> classes = new TreeMap<>();
        for (int v = first[a]; v < first[a + 1]; v++) {
          classes.computeIfAbsent(colours[v], colour -> new ArrayList<>()).add(v);
        }
        for (List<Integer> levels : classes.values()) {
          if (levels.size() > 1) {
            return levels;
          }
        }
      }
      return List.of();
    }

    void visit(long[] start, List<Integer> path, BigInteger times) {
      long[] colours = refined(start);
      List<Integer> open = new ArrayList<>(tied(colours));
      if (open.isEmpty()) {
        leaf(colours, path, times);
        return;
      }
      List<IntVector> plain = renamed(v -> v);
      while (!open.isEmpty()) {
        int chosen = open.remove(0);
        int others = open.size();
        // Levels that can be exchanged by themselves have the same leaves.
        open.removeIf(
            twin -> renamed(v -> v == chosen ? twin : v == twin ? chosen : v).equals(plain));
        long[] next = colours.clone();
        next[chosen] = mix(next[chosen] + path.size());
        path.add(chosen);
        visit(next, path, times.multiply(BigInteger.valueOf(1L + others - open.size())));
        path.remove(path.size() - 1);
      }
    }

    private List<IntVector> renamed(IntUnaryOperator name) {
      List<IntVector> all = new ArrayList<>();
      for (int[] item : items) {
        int[] copy = item.clone();
        for (int a = 0; a < axes; a++) {
          copy[a] = item[a] < 0 ? -1 : name.applyAsInt(item[a]);
        }
        all.add(IntVector.of(copy));
      }
      Collections.sort(all);
      return all;
    }

    /** With the path in its key, the least leaf occurs once for each automorphism. */
    private void leaf(long[] colours, List<Integer> path, BigInteger times) {
      int[] name = new int[colours.length];
      for (int a = 0; a < axes; a++) {
        for (int v = first[a]; v < first[a + 1]; v++) {
          name[v] = first[a];
          for (int w = first[a]; w < first[a + 1]; w++) {
            name[v] += colours[w] < colours[v] ? 1 : 0;
          }
        }
      }
      List<IntVector> key = renamed(v -> name[v]);
      int[] chosen = new int[colours.length];
      Arrays.setAll(chosen, step -> step < path.size() ? name[path.get(step)] : -1);
      key.add(IntVector.of(chosen));
      int order = least.isEmpty() ? -1 : 0;
      for (int i = 0; order == 0 && i < key.size(); i++) {
        order = key.get(i).compareTo(least.get(i));
      }
      if (order < 0) {
        least = key;
        automorphisms = times;
      } else if (order == 0) {
        automorphisms = automorphisms.add(times);
      }
    }
  }
}
