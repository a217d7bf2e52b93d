package org.lacuna.reports.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/** Which parts of a section another one lacks. Without another, nothing is marked. */
record Counterpart(Optional<Report.Section> other) {
  static final Counterpart NONE = new Counterpart(Optional.empty());

  boolean inHeading(Report.Section own) {
    return other.filter(section -> !section.heading().equals(own.heading())).isPresent();
  }

  boolean inLine(String line) {
    return other.filter(section -> !section.lines().contains(line)).isPresent();
  }

  boolean inEquation(Report.Equation equation) {
    return other.filter(section -> !section.equations().contains(equation)).isPresent();
  }

  /**
   * A row is set against an equal row, or else the one that starts alike, and a column against the
   * one with its heading.
   */
  BiPredicate<Integer, Integer> cells(Grid own, int position) {
    if (other.isEmpty()) {
      return (row, column) -> false;
    }
    List<Grid> grids = other.get().grids();
    Optional<Grid> match =
        own.title().isEmpty()
            ? grids.stream().skip(position).findFirst()
            : grids.stream().filter(grid -> grid.title().equals(own.title())).findFirst();
    if (match.isEmpty()) {
      return (row, column) -> true;
    }
    List<List<String>> ours = own.withLabels();
    List<List<String>> theirs = match.get().withLabels();
    Set<List<String>> equal = new HashSet<>(theirs);
    Map<String, List<String>> byStart = new HashMap<>();
    theirs.stream()
        .skip(1)
        .filter(row -> !row.isEmpty())
        .forEach(row -> byStart.putIfAbsent(row.get(0), row));
    int labels = own.rowLabels().isEmpty() ? 0 : 1;
    return (row, column) -> {
      List<String> cells = ours.get(row + 1);
      List<String> counterpart = equal.contains(cells) ? cells : byStart.get(cells.get(0));
      int there =
          ours.get(0).equals(theirs.get(0))
              ? column + labels
              : theirs.get(0).indexOf(ours.get(0).get(column + labels));
      return counterpart == null
          || there < 0
          || !counterpart.get(there).equals(cells.get(column + labels));
    };
  }
}
