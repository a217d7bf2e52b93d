package org.lacuna.io.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A column that only says how deep in a hierarchy each row lies, such as National, Regional and
 * Local. As an axis it would part each total from its cells.
 */
final class NestingColumn {
  private NestingColumn() {}

  /**
   * The first of so many leading labels whose values go one to one with the sets of the others that
   * are summed.
   */
  static OptionalInt among(List<Entry> entries, int columns) {
    return IntStream.range(0, columns)
        .filter(column -> columns > 1 && namesDepth(entries, column, columns))
        .findFirst();
  }

  /**
   * The first of some axes, among so many columns, whose labels have digits and go one to one with
   * the names on another.
   */
  static OptionalInt codes(List<Entry> entries, List<Integer> axes, int columns) {
    for (int code : axes) {
      for (int name : axes) {
        long pairs =
            entries.stream()
                .map(entry -> Entries.on(List.of(code, name), entry.labels()))
                .distinct()
                .count();
        if (code != name
            && Math.max(code, name) < columns
            && pairs > 2
            && pairs == labels(entries, code).size()
            && pairs == labels(entries, name).size()
            && labels(entries, code).stream()
                .allMatch(label -> label.isEmpty() || label.matches("\\S*\\d\\S*"))) {
          return OptionalInt.of(code);
        }
      }
    }
    return OptionalInt.empty();
  }

  private static Set<String> labels(List<Entry> entries, int column) {
    return entries.stream().map(entry -> entry.labels().get(column)).collect(Collectors.toSet());
  }

  private static boolean namesDepth(List<Entry> entries, int column, int columns) {
    Map<String, BitSet> depths = new HashMap<>();
    Map<String, Boolean> sums = new HashMap<>();
    Set<List<String>> seen = new HashSet<>();
    for (Entry entry : entries) {
      BitSet summed = new BitSet();
      for (int c = 0; c < columns; c++) {
        summed.set(
            c,
            c != column
                && sums.computeIfAbsent(
                    entry.labels().get(c), label -> label.isEmpty() || Totals.isHeading(label)));
      }
      List<String> others = new ArrayList<>(entry.labels());
      if (!depths.computeIfAbsent(others.remove(column), any -> summed).equals(summed)
          || !seen.add(others)) {
        return false;
      }
    }
    return Set.copyOf(depths.values()).size() == depths.size()
        && depths.keySet().stream()
                .filter(label -> !label.isEmpty() && !Totals.isHeading(label))
                .count()
            > 1;
  }
}
