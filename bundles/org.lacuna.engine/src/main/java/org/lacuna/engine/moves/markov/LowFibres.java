package org.lacuna.engine.moves.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.SetImages;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.groebner.Moves;

/**
 * Generating moves up to a degree, from the fibres themselves, for columns of degree 1.
 *
 * <p>Two tables of a fibre that share a cell are connected by moves of lower degree. So a fibre
 * needs new moves exactly between the classes that sharing cells links. Only one table from each
 * orbit is looked at.
 */
final class LowFibres {
  private final long[][] columns;
  private final long[] least;
  private final long[] greatest;
  private final Run run;

  LowFibres(List<IntVector> vectors, Run run) {
    this.columns = vectors.stream().map(IntVector::words).toArray(long[][]::new);
    this.least = columns[0].clone();
    this.greatest = columns[0].clone();
    this.run = run;
    for (long[] column : columns) {
      Arrays.setAll(least, r -> Math.min(least[r], column[r]));
      Arrays.setAll(greatest, r -> Math.max(greatest[r], column[r]));
    }
  }

  /**
   * Moves whose orbits connect every fibre up to the degree. Entries and degree must fit 31 bits.
   */
  static List<IntVector> generators(MoveLattice lattice, int top, Run run) {
    LowFibres fibres = new LowFibres(lattice.columns().orElseThrow(), run);
    SetImages images = new SetImages(lattice.group(run));
    Set<IntVector> moves = new LinkedHashSet<>();
    List<IntVector> tables = List.of(IntVector.zero(0));
    for (int degree = 1; degree <= top; degree++) {
      run.progress().phase("Examining fibres of degree " + degree);
      List<IntVector> smaller = tables;
      Set<IntVector> larger = ConcurrentHashMap.newKeySet();
      run.forEach(
          smaller.size(),
          t -> {
            int[] cells = Arrays.copyOf(cells(smaller.get(t)), smaller.get(t).size() + 1);
            for (int cell = 0; cell < lattice.length(); cell++) {
              cells[cells.length - 1] = cell;
              larger.add(IntVector.of(images.imageOf(cells)));
            }
          });
      List<IntVector> sorted = larger.stream().sorted().toList();
      moves.addAll(run.flatMap(sorted.size(), t -> fibres.movesFrom(cells(sorted.get(t)))));
      tables = sorted;
    }
    return List.copyOf(moves);
  }

  private static int[] cells(IntVector table) {
    int[] cells = new int[table.size()];
    Arrays.setAll(cells, i -> (int) table.word(i));
    return cells;
  }

  /** A move from a table, given by its cells, to each other class of its fibre. */
  private List<IntVector> movesFrom(int[] table) {
    List<List<int[]>> classes = classes(table);
    List<IntVector> moves = new ArrayList<>(0);
    for (List<int[]> other : classes.subList(1, classes.size())) {
      long[] move = new long[columns.length];
      for (int i = 0; i < table.length; i++) {
        move[table[i]]++;
        move[other.get(0)[i]]--;
      }
      moves.add(Moves.signed(IntVector.of(move)));
    }
    return moves;
  }

  /** The fibre of a table in classes, its own first. */
  List<List<int[]>> classes(int[] table) {
    long[] sums = new long[least.length];
    for (int cell : table) {
      shift(sums, cell, 1);
    }
    List<int[]> fibre = new ArrayList<>();
    fill(sums, new int[table.length], 0, IntStream.range(0, columns.length).toArray(), 0, fibre);
    int[] link = new int[columns.length];
    Arrays.setAll(link, cell -> cell);
    for (int[] other : fibre) {
      for (int cell : other) {
        link[root(link, cell)] = root(link, other[0]);
      }
    }
    Map<Integer, List<int[]>> classes = new LinkedHashMap<>();
    classes.put(root(link, table[0]), new ArrayList<>());
    for (int[] other : fibre) {
      classes.computeIfAbsent(root(link, other[0]), root -> new ArrayList<>()).add(other);
    }
    return List.copyOf(classes.values());
  }

  private static int root(int[] link, int cell) {
    int at = cell;
    while (link[at] != at) {
      link[at] = link[link[at]];
      at = link[at];
    }
    return at;
  }

  private void shift(long[] sums, int cell, int times) {
    for (int r = 0; r < sums.length; r++) {
      sums[r] += times * columns[cell][r];
    }
  }

  /**
   * Lists the ways to finish a table from the allowed cells. A sum that is not yet met needs a cell
   * of its sign.
   */
  private void fill(
      long[] rest, int[] table, int used, int[] allowed, int from, List<int[]> fibre) {
    if (used == table.length) {
      fibre.add(table.clone());
      return;
    }
    run.poll();
    int[] fitting = new int[allowed.length - from];
    int count = 0;
    for (int i = from; i < allowed.length; i++) {
      if (fits(rest, columns[allowed[i]], table.length - used - 1)) {
        fitting[count++] = allowed[i];
      }
    }
    int row = scarcest(rest, fitting, count);
    int[] ordered = new int[count];
    int branches = 0;
    int others = count;
    for (int i = 0; i < count; i++) {
      ordered[
              row < 0 || Long.signum(columns[fitting[i]][row]) == Long.signum(rest[row])
                  ? branches++
                  : --others] =
          fitting[i];
    }
    for (int i = 0; i < branches; i++) {
      table[used] = ordered[i];
      shift(rest, ordered[i], -1);
      fill(rest, table, used + 1, ordered, i, fibre);
      shift(rest, ordered[i], 1);
    }
  }

  /** Whether so many more cells could still meet every sum. */
  private boolean fits(long[] rest, long[] column, int more) {
    for (int r = 0; r < rest.length; r++) {
      long left = rest[r] - column[r];
      if (left < more * least[r] || left > more * greatest[r]) {
        return false;
      }
    }
    return true;
  }

  /** The unmet sum that the fewest cells serve, or -1. */
  private int scarcest(long[] rest, int[] cells, int count) {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int r = 0; r < rest.length && fewest > 1; r++) {
      int serving = 0;
      for (int i = 0; i < count && rest[r] != 0; i++) {
        serving += Long.signum(columns[cells[i]][r]) == Long.signum(rest[r]) ? 1 : 0;
      }
      if (rest[r] != 0 && serving < fewest) {
        best = r;
        fewest = serving;
      }
    }
    return best;
  }
}
