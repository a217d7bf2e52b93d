package org.lacuna.engine.moves.markov;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.groebner.Moves;

/**
 * Tables with few counts in a model of margins without structural zeros. Each is the list of its
 * cells' positions, with repeats, and a move is one such list followed by another.
 *
 * @param axisSymmetries generate the permutations of the axes that keep the model
 */
public record CellLists(
    List<Integer> sizes, List<Set<Integer>> margins, List<Permutation> axisSymmetries) {
  int cells() {
    return stride(-1);
  }

  int stride(int axis) {
    int stride = 1;
    for (int a = axis + 1; a < sizes.size(); a++) {
      stride *= sizes.get(a);
    }
    return stride;
  }

  int[] levels(int cell) {
    int[] levels = new int[sizes.size()];
    for (int a = levels.length - 1, rest = cell; a >= 0; rest /= sizes.get(a--)) {
      levels[a] = rest % sizes.get(a);
    }
    return levels;
  }

  int cell(int[] levels) {
    int cell = 0;
    for (int a = 0; a < levels.length; a++) {
      cell = cell * sizes.get(a) + levels[a];
    }
    return cell;
  }

  /** The cell with the same levels on some axes, and the first on all others. */
  int on(Collection<Integer> axes, int cell) {
    int[] levels = levels(cell);
    Arrays.setAll(levels, a -> axes.contains(a) ? levels[a] : 0);
    return cell(levels);
  }

  /** The cells of a table's margins, each with the number of its margin. */
  private List<int[]> marginsOf(int[] table) {
    List<int[]> items = new ArrayList<>();
    for (int cell : table) {
      int[] levels = levels(cell);
      for (int m = 0; m < margins.size(); m++) {
        int[] item = new int[levels.length + 1];
        Arrays.fill(item, -1);
        margins.get(m).forEach(a -> item[a] = levels[a]);
        item[levels.length] = m;
        items.add(item);
      }
    }
    return items;
  }

  private LevelShape shape(List<int[]> items) {
    return LevelShape.of(items, sizes.stream().mapToInt(size -> size).toArray());
  }

  LevelShape fibreShape(int[] table) {
    return shape(marginsOf(table));
  }

  /** A move and its negative have the same shape, and count as one image. */
  LevelShape moveShape(int[] move) {
    LevelShape one = directed(move, 0);
    LevelShape other = directed(move, 1);
    for (int i = 0; i < one.key().size(); i++) {
      int order = one.key().get(i).compareTo(other.key().get(i));
      if (order != 0) {
        return order < 0 ? one : other;
      }
    }
    return new LevelShape(one.key(), one.images().shiftRight(1));
  }

  private LevelShape directed(int[] move, int firstTag) {
    List<int[]> items = new ArrayList<>();
    for (int i = 0; i < move.length; i++) {
      int[] item = Arrays.copyOf(levels(move[i]), sizes.size() + 1);
      item[sizes.size()] = 2 * i < move.length ? firstTag : 1 - firstTag;
      items.add(item);
    }
    return shape(items);
  }

  /** One list of each shape that exchanging axes gives. */
  Map<LevelShape, int[]> turned(int[] cells, Function<int[], LevelShape> shape, Run run) {
    Map<LevelShape, int[]> found = new LinkedHashMap<>(Map.of(shape.apply(cells), cells));
    Deque<int[]> open = new ArrayDeque<>(found.values());
    while (!open.isEmpty()) {
      run.poll();
      int[] next = open.pop();
      for (Permutation symmetry : axisSymmetries) {
        int[] image = new int[next.length];
        for (int i = 0; i < next.length; i++) {
          int[] levels = levels(next[i]);
          image[i] =
              cell(IntStream.range(0, levels.length).map(a -> levels[symmetry.apply(a)]).toArray());
        }
        if (found.putIfAbsent(shape.apply(image), image) == null) {
          open.add(image);
        }
      }
    }
    return found;
  }

  /** A move with an entry for each cell, and the first one positive. */
  public IntVector vector(int[] move) {
    long[] entries = new long[cells()];
    for (int i = 0; i < move.length; i++) {
      entries[move[i]] += 2 * i < move.length ? 1 : -1;
    }
    return Moves.signed(IntVector.of(entries));
  }

  private List<IntVector> fibreOf(int[] move) {
    return marginsOf(Arrays.copyOf(move, move.length / 2)).stream()
        .map(IntVector::of)
        .sorted()
        .toList();
  }

  /**
   * One image of a move in each fibre that renaming levels gives. The renaming depends only on the
   * move's fibre, so moves that connect it are taken to moves that connect the other.
   */
  public List<int[]> spread(int[] move, Run run) {
    List<int[]> images = new ArrayList<>(List.of(move));
    Set<List<IntVector>> fibres = new HashSet<>(Set.of(fibreOf(move)));
    for (int i = 0; i < images.size(); i++) {
      run.poll();
      for (int a = 0; a < sizes.size(); a++) {
        for (Permutation renaming : Permutation.symmetric(sizes.get(a))) {
          int[] image = images.get(i).clone();
          for (int c = 0; c < image.length; c++) {
            int[] levels = levels(image[c]);
            levels[a] = renaming.apply(levels[a]);
            image[c] = cell(levels);
          }
          if (fibres.add(fibreOf(image))) {
            images.add(image);
          }
        }
      }
    }
    return images;
  }
}
