package org.lacuna.model.terms;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.model.Cell;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.TableModel;

/**
 * A piece of a reducible table: one that is glued from smaller tables along margins that both sides
 * keep. Such a table is normal exactly when its pieces are.
 *
 * @param axes the positions of the piece's axes in the whole
 */
public record Piece(TableTerms whole, List<Integer> axes) {

  /**
   * The pieces, the smallest first, or none if the table is all of one piece. Axes in no margin
   * belong to none.
   */
  public static List<Piece> of(TableTerms table) {
    if (!table.hypothesis().statistics().isEmpty()) {
      return List.of();
    }
    List<Set<Integer>> margins = table.hypothesis().largestMargins();
    List<Piece> pieces = new ArrayList<>();
    Optional<LogLinearModel> cells =
        Optional.of(table)
            .filter(any -> !table.hypothesis().zeros().isEmpty())
            .map(TableTerms::design);
    Deque<Set<Integer>> open = new ArrayDeque<>(List.of(covered(table)));
    while (!open.isEmpty()) {
      Set<Integer> axes = open.pop();
      List<Set<Integer>> halves = halves(axes, margins, cells);
      halves.forEach(open::push);
      if (halves.isEmpty()) {
        pieces.add(new Piece(table, List.copyOf(axes)));
      }
    }
    pieces.sort(
        Comparator.comparingInt(Piece::cells).thenComparing(piece -> piece.axes().toString()));
    // A later split can cut off a part of an earlier separator, which says nothing new.
    List<Piece> largest = new ArrayList<>();
    for (int p = 0; p < pieces.size(); p++) {
      Piece piece = pieces.get(p);
      if (!piece.isFree()
          || pieces.subList(p + 1, pieces.size()).stream()
              .noneMatch(other -> other.axes().containsAll(piece.axes()))) {
        largest.add(piece);
      }
    }
    return largest.size() > 1 ? largest : List.of();
  }

  /** The axes with a choice of levels that some margin records. */
  public static Set<Integer> covered(TableTerms table) {
    return table.hypothesis().margins().stream()
        .flatMap(List::stream)
        .filter(axis -> table.shape().size(axis) > 1)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * What stays connected when a margin's axes are taken away is one side, and the axes that it
   * touches are the separator.
   */
  private static List<Set<Integer>> halves(
      Set<Integer> axes, List<Set<Integer>> margins, Optional<LogLinearModel> cells) {
    for (Set<Integer> margin : margins) {
      for (int start : axes) {
        Set<Integer> inner = new TreeSet<>(margin.contains(start) ? Set.of() : Set.of(start));
        Set<Integer> side = new TreeSet<>();
        for (int known = 0; known < inner.size(); ) {
          known = inner.size();
          margins.stream()
              .filter(other -> !Collections.disjoint(other, inner))
              .forEach(side::addAll);
          side.retainAll(axes);
          side.stream().filter(axis -> !margin.contains(axis)).forEach(inner::add);
        }
        Set<Integer> rest = new TreeSet<>(axes);
        rest.removeAll(inner);
        if (!inner.isEmpty()
            && Collections.min(inner) == start
            && side.size() < axes.size()
            && cells.map(free -> areGlued(free, side, rest)).orElse(true)) {
          return List.of(side, rest);
        }
      }
    }
    return List.of();
  }

  /**
   * Whether the zeros respect a split: any two free cells of the sides that agree on the separator
   * make a free cell.
   */
  private static boolean areGlued(LogLinearModel free, Set<Integer> left, Set<Integer> right) {
    Set<Integer> shared = new TreeSet<>(left);
    shared.retainAll(right);
    int[] separators = free.projected(shared);
    int[] lefts = free.projected(left);
    int[] rights = free.projected(right);
    Map<Integer, List<Set<Integer>>> sides = new HashMap<>();
    Set<Integer> both = new HashSet<>();
    for (int c = 0; c < separators.length; c++) {
      List<Set<Integer>> own =
          sides.computeIfAbsent(separators[c], key -> List.of(new HashSet<>(), new HashSet<>()));
      own.get(0).add(lefts[c]);
      own.get(1).add(rights[c]);
      both.add(lefts[c] + rights[c] - separators[c]);
    }
    return sides.values().stream()
            .mapToLong(own -> (long) own.get(0).size() * own.get(1).size())
            .sum()
        == both.size();
  }

  private int cells() {
    return axes.stream().mapToInt(whole.shape()::size).reduce(1, Math::multiplyExact);
  }

  /** Whether one margin holds all of it. Its generators are then independent. */
  public boolean isFree() {
    return whole.hypothesis().margins().stream().anyMatch(margin -> margin.containsAll(axes));
  }

  /**
   * For each free cell of the piece, in its order, the position of the free cell of the whole over
   * it that comes first on the axes of the margins.
   */
  private NavigableMap<Integer, Integer> lifts() {
    LogLinearModel design = whole.design();
    int[] places = design.projected(Set.copyOf(axes));
    int[] recorded = design.projected(covered(whole));
    NavigableMap<Integer, Integer> first = new TreeMap<>();
    for (int c = 0; c < places.length; c++) {
      first.merge(
          places[c], c, (known, other) -> recorded[other] < recorded[known] ? other : known);
    }
    return first;
  }

  /** The piece as a model of its own. */
  public TableModel model() {
    TableModel table = LacunaFactory.eINSTANCE.createTableModel();
    table.setShape(
        axes.stream()
            .map(axis -> Integer.toString(whole.shape().size(axis)))
            .collect(Collectors.joining("x")));
    Formula.ofMargins(
            whole.hypothesis().margins().stream()
                .map(
                    margin ->
                        margin.stream()
                            .filter(axes::contains)
                            .sorted()
                            .map(axis -> Integer.toString(axes.indexOf(axis) + 1))
                            .toList())
                .toList())
        .margins()
        .forEach(
            margin -> {
              table.getMargins().add(LacunaFactory.eINSTANCE.createMargin());
              table.getMargins().get(table.getMargins().size() - 1).getAxes().addAll(margin);
            });
    Set<Integer> free = lifts().keySet();
    int[] places = whole.design().places(Set.copyOf(axes));
    List<List<Integer>> cells = whole.shape().cellsOf(axes);
    for (int c = 0; c < places.length; c++) {
      if (!free.contains(places[c])) {
        Cell zero = LacunaFactory.eINSTANCE.createCell();
        cells.get(c).forEach(level -> zero.getLevels().add(Integer.toString(level + 1)));
        table.getZeros().add(zero);
      }
    }
    return table;
  }

  /**
   * A table of the piece as one of the whole. Its cells are completed in the same way wherever they
   * agree on a separator, so margins that are in the piece's lattice come to be in the whole's.
   */
  public RationalVector lifted(RationalVector weights) {
    List<Integer> cells = List.copyOf(lifts().values());
    List<BigInteger> entries =
        new ArrayList<>(Collections.nCopies(whole.design().cells().size(), BigInteger.ZERO));
    for (int c = 0; c < cells.size(); c++) {
      entries.set(cells.get(c), weights.numerators().get(c));
    }
    return new RationalVector(IntVector.of(entries), weights.denominator());
  }

  /** As in "A × B × C". */
  public String name() {
    return whole.shape().marginName(axes);
  }
}
