package org.lacuna.io.workbook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lacuna.io.text.Origin;

/** Finds the first cell of each kind in which what is shown may not be what its writer meant. */
final class Disguises {
  /** Labels are few, so no more than this many values are remembered. */
  private static final int MOST_VALUES = 50_000;

  private final Map<List<Object>, String> labelOfValue = new HashMap<>();
  private final Map<List<Object>, BigDecimal> valueOfLabel = new HashMap<>();
  private final Map<Kind, Finding> findings = new EnumMap<>(Kind.class);

  private enum Kind {
    ROUNDED,
    ALIKE,
    APART
  }

  private record Finding(int line, int column, String text) {}

  void add(int line, int column, BigDecimal value, String label, Optional<BigDecimal> number) {
    if (value.scale() > 0 && number.filter(shown -> shown.scale() <= 0).isPresent()) {
      findings.computeIfAbsent(
          Kind.ROUNDED,
          kind ->
              new Finding(
                  line,
                  column,
                  "holds "
                      + CellFormat.plain(value)
                      + " and is read as it is shown, '"
                      + label
                      + "'"));
    }
    if (labelOfValue.size() >= MOST_VALUES) {
      return;
    }
    String other = labelOfValue.putIfAbsent(List.of(column, value), label);
    if (other != null && !other.replace(",", "").equals(label.replace(",", ""))) {
      findings.putIfAbsent(
          Kind.APART,
          new Finding(
              line,
              column,
              "shows '"
                  + label
                  + "' for a value that is '"
                  + other
                  + "' further up, and as labels those are two levels"));
    }
    BigDecimal earlier = valueOfLabel.putIfAbsent(List.of(column, label), value);
    if (earlier != null && !earlier.equals(value)) {
      findings.putIfAbsent(
          Kind.ALIKE,
          new Finding(
              line,
              column,
              "shows '"
                  + label
                  + "' as another value does further up, and as labels they are one level"));
    }
  }

  List<String> notes(Origin origin) {
    List<String> notes = new ArrayList<>();
    for (Finding found : findings.values()) {
      notes.add(
          origin.note(
              found.line(),
              "cell "
                  + Origin.letters(found.column())
                  + found.line()
                  + " "
                  + found.text()
                  + "; change the column's format if that is not meant"));
    }
    return notes;
  }
}
