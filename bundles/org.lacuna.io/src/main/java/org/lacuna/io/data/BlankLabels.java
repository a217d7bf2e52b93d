package org.lacuna.io.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lacuna.io.text.Origin;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.text.Words;

/** Tells labels that are written once, as in a pivot table, from values that are missing. */
final class BlankLabels {
  private static final Pattern MISSING =
      Pattern.compile("(?i)|na|n/a|#n/a|nan|null|<na>|\\(blank\\)|[.?]");

  private BlankLabels() {}

  static boolean isMissing(String label) {
    return MISSING.matcher(label).matches();
  }

  /** The number of leading columns whose blanks repeat the label above. */
  static int writtenOnce(List<List<String>> rows) {
    int most = 0;
    for (List<String> row : rows) {
      most = Math.max(most, leadingBlanks(row));
    }
    for (int columns = Math.min(most, rows.get(0).size() - 1); columns > 0; columns--) {
      if (areWrittenOnce(rows, columns)) {
        return columns;
      }
    }
    return 0;
  }

  /**
   * Such blanks lead their row, no label is written where a blank would have done, and no two rows
   * come to share a cell. Missing values seldom pass all three.
   */
  private static boolean areWrittenOnce(List<List<String>> rows, int columns) {
    Set<List<String>> cells = new HashSet<>();
    List<String> above = Collections.nCopies(rows.get(0).size(), "");
    boolean used = false;
    for (List<String> row : rows) {
      int blanks = leadingBlanks(row);
      if (blanks == row.size()) {
        continue;
      }
      boolean total = row.stream().anyMatch(Totals::mayMark);
      if (!total
          && (blanks > columns
              || (blanks < columns
                  && row.get(blanks).equals(above.get(blanks))
                  && !above.contains(""))
              || above.subList(0, blanks).contains(""))) {
        return false;
      }
      used |= blanks == columns && !total;
      List<String> filled = new ArrayList<>(above.subList(0, blanks));
      filled.addAll(row.subList(blanks, row.size()));
      above = filled;
      if (!cells.add(filled) && !total) {
        return false;
      }
    }
    return used;
  }

  private static int leadingBlanks(List<String> row) {
    int blanks = 0;
    while (blanks < row.size() && row.get(blanks).isEmpty()) {
      blanks++;
    }
    return blanks;
  }

  /** Fills the leading blanks of so many columns from above, and returns how many there were. */
  static int repeat(List<List<String>> rows, int columns) {
    int filled = 0;
    for (int r = 1; r < rows.size(); r++) {
      int blanks = leadingBlanks(rows.get(r));
      for (int c = 0; c < Math.min(blanks, columns) && blanks < rows.get(r).size(); c++) {
        rows.get(r).set(c, rows.get(r - 1).get(c));
        filled++;
      }
    }
    return filled;
  }

  /** The entries, less those with a missing value if the user drops such cases. */
  static List<Entry> settleMissing(
      List<Entry> entries,
      List<String> axes,
      TableRequest request,
      Origin source,
      Consumer<Assumption> notes) {
    List<Entry> kept = entries;
    for (int a = 0; a < axes.size(); a++) {
      int axis = a;
      Map<String, Boolean> known = new HashMap<>();
      Map<Boolean, List<Entry>> split =
          kept.stream()
              .collect(
                  Collectors.partitioningBy(
                      entry ->
                          known.computeIfAbsent(entry.labels().get(axis), BlankLabels::isMissing)));
      List<Entry> missing = split.getOrDefault(true, List.of());
      if (missing.isEmpty() || request.missing() == DataOptions.Missing.LEVEL) {
        continue;
      }
      String place = source.place(missing.get(0).line());
      if (request.missing() == DataOptions.Missing.DROP) {
        kept = split.getOrDefault(false, List.of());
        notes.accept(
            Assumption.Kind.MISSING_VALUES.at(
                place,
                Words.count(
                        missing.stream().map(Entry::value).reduce(BigInteger.ZERO, BigInteger::add),
                        "case")
                    + " left out for a missing value under '"
                    + axes.get(a)
                    + "'"));
        continue;
      }
      Map<Long, Long> lines = new HashMap<>();
      missing.forEach(entry -> lines.put(entry.line(), entry.rows()));
      Assumption asLevel =
          Assumption.Kind.MISSING_VALUES
              .at(
                  place,
                  Words.count(
                          lines.values().stream().mapToLong(count -> count).sum(), "missing value")
                      + " under '"
                      + axes.get(a)
                      + "', kept as a level (NA where blank)")
              .or("those cases are to be left out", DataOptions.MISSING.set("drop"))
              .doubtful(DataOptions.MISSING.set("level"));
      notes.accept(
          known.containsKey("") && request.blanks() == DataOptions.Blanks.AUTO
              ? asLevel.or("a blank stands for the label above", DataOptions.BLANKS.set("repeat"))
              : asLevel);
    }
    return kept;
  }
}
