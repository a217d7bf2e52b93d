package org.lacuna.engine.moves.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lacuna.engine.foundations.run.Run;

/**
 * The fibres of a reducible table, from those of its pieces. A table of the whole is a table of
 * each piece, with their counts paired off where they agree on the separators.
 */
final class GluedFibres {
  private final CellLists whole;
  private final List<GluedBasis.Piece> pieces;
  private final Run run;
  private final Map<GluedBasis.Piece, LowFibres> fibres = new IdentityHashMap<>();

  /** A piece, the axes of the pieces before it, and those that it shares with them. */
  private record Step(GluedBasis.Piece piece, Set<Integer> before, List<Integer> separator) {}

  /**
   * A table from each class of a fibre, where tables that share a cell are in one class.
   *
   * @param isBare whether the fibre has no other tables
   */
  record Classes(List<int[]> tables, boolean isBare) {}

  GluedFibres(CellLists whole, List<GluedBasis.Piece> pieces, Run run) {
    this.whole = whole;
    this.pieces = pieces;
    this.run = run;
    for (GluedBasis.Piece piece : pieces) {
      if (!piece.columns().isEmpty()) {
        fibres.put(piece, new LowFibres(piece.columns(), run));
      }
    }
  }

  /** The pieces along a junction tree, which is a spanning tree with the most shared axes. */
  private List<Step> from(GluedBasis.Piece root) {
    List<Step> steps = new ArrayList<>(List.of(new Step(root, Set.of(), List.of())));
    List<GluedBasis.Piece> open = new ArrayList<>(pieces);
    open.remove(root);
    Set<Integer> before = new HashSet<>(root.axes());
    while (!open.isEmpty()) {
      GluedBasis.Piece next =
          Collections.max(
              open,
              Comparator.comparingLong(
                  piece ->
                      steps.stream()
                          .mapToLong(
                              step ->
                                  piece.axes().stream()
                                      .filter(step.piece().axes()::contains)
                                      .count())
                          .max()
                          .orElseThrow()));
      open.remove(next);
      steps.add(
          new Step(
              next, Set.copyOf(before), next.axes().stream().filter(before::contains).toList()));
      before.addAll(next.axes());
    }
    return steps;
  }

  /** A table of the whole for each shape of fibre that lies over some tables of a piece. */
  Map<LevelShape, int[]> over(GluedBasis.Piece root, List<int[]> tables) {
    List<int[]> known = tables.stream().map(table -> lifted(root, table)).toList();
    return grown(from(root).subList(1, pieces.size()), known);
  }

  /** The same for all fibres of degree 2. */
  Map<LevelShape, int[]> pairs() {
    return grown(from(pieces.get(0)), List.of(new int[2]));
  }

  private Map<LevelShape, int[]> grown(List<Step> steps, List<int[]> start) {
    Map<LevelShape, int[]> shapes = Map.of();
    List<int[]> known = start;
    for (Step step : steps) {
      int[] fresh =
          step.piece().axes().stream()
              .filter(a -> !step.before().contains(a))
              .mapToInt(a -> a)
              .toArray();
      shapes = new LinkedHashMap<>();
      for (int[] table : known) {
        List<int[]> longer = new ArrayList<>();
        extend(bySeparator(table, step), step, fresh, 0, longer);
        List<LevelShape> found = run.map(longer.size(), t -> whole.fibreShape(longer.get(t)));
        for (int t = 0; t < longer.size(); t++) {
          shapes.putIfAbsent(found.get(t), longer.get(t));
        }
        GluedBasis.requireFew(shapes.size());
      }
      known = List.copyOf(shapes.values());
    }
    return shapes;
  }

  private int[] bySeparator(int[] table, Step step) {
    return Arrays.stream(table)
        .boxed()
        .sorted(Comparator.comparingInt(cell -> whole.on(step.separator(), cell)))
        .mapToInt(cell -> cell)
        .toArray();
  }

  /**
   * Gives each count its levels on the fresh axes. New levels come in order, and counts that agree
   * on the separator ascend: that still meets every shape.
   */
  private void extend(int[] table, Step step, int[] fresh, int at, List<int[]> found) {
    run.poll();
    if (at == table.length * fresh.length) {
      found.add(table.clone());
      GluedBasis.requireFew(found.size());
      return;
    }
    int row = at / fresh.length;
    int axis = fresh[at % fresh.length];
    int stride = whole.stride(axis);
    int top = 0;
    for (int r = 0; r < row; r++) {
      top = Math.max(top, table[r] / stride % whole.sizes().get(axis) + 1);
    }
    int cell = table[row];
    for (int level = 0; level <= top && level < whole.sizes().get(axis); level++) {
      table[row] = cell + level * stride;
      if (row == 0
          || (at + 1) % fresh.length > 0
          || whole.on(step.separator(), table[row]) != whole.on(step.separator(), table[row - 1])
          || whole.on(step.piece().axes(), table[row])
              >= whole.on(step.piece().axes(), table[row - 1])) {
        extend(table, step, fresh, at + 1, found);
      }
    }
    table[row] = cell;
  }

  private int[] lifted(GluedBasis.Piece piece, int[] table) {
    int[] cells = new int[table.length];
    for (int c = 0; c < table.length; c++) {
      int[] levels = piece.lists().levels(table[c]);
      for (int a = 0; a < levels.length; a++) {
        cells[c] += levels[a] * whole.stride(piece.axes().get(a));
      }
    }
    return cells;
  }

  private int[] projected(GluedBasis.Piece piece, int[] table) {
    return Arrays.stream(table)
        .mapToObj(whole::levels)
        .mapToInt(
            levels -> piece.lists().cell(piece.axes().stream().mapToInt(a -> levels[a]).toArray()))
        .toArray();
  }

  /**
   * In degree 2 every table is a class. Above that, all pairings are connected by moves of degree
   * 2, so a class is a class of each piece.
   */
  Classes classes(int[] table) {
    List<int[]> tables = List.of(new int[table.length]);
    boolean isBare = true;
    for (Step step : from(pieces.get(0))) {
      LowFibres own = fibres.get(step.piece());
      int[] part = projected(step.piece(), table);
      List<List<int[]>> classes = own == null ? List.of(List.of(part)) : own.classes(part);
      List<int[]> joined = new ArrayList<>();
      for (int[] known : tables) {
        int[] left = bySeparator(known, step);
        for (List<int[]> same : classes) {
          int[] right = bySeparator(lifted(step.piece(), same.get(0)), step);
          joined.add(paired(left, right, step));
          boolean swaps = swaps(left, right, step);
          if (swaps && table.length == 2) {
            joined.add(paired(left, new int[] {right[1], right[0]}, step));
          }
          isBare &= same.size() == 1 && (!swaps || table.length == 2);
        }
      }
      tables = joined;
      GluedBasis.requireFew(tables.size());
    }
    return new Classes(tables, isBare);
  }

  private int[] paired(int[] left, int[] right, Step step) {
    int[] table = new int[left.length];
    Arrays.setAll(table, c -> left[c] + right[c] - whole.on(step.separator(), right[c]));
    return table;
  }

  /** Whether another pairing gives another table. */
  private boolean swaps(int[] left, int[] right, Step step) {
    for (int c = 0; c < left.length; c++) {
      for (int other = 0; other < c; other++) {
        if (left[c] != left[other]
            && right[c] != right[other]
            && whole.on(step.separator(), left[c]) == whole.on(step.separator(), left[other])) {
          return true;
        }
      }
    }
    return false;
  }
}
