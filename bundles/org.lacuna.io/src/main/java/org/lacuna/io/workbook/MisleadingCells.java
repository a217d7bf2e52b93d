package org.lacuna.io.workbook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lacuna.io.text.Origin;
import org.lacuna.model.options.Assumption;

/**
 * Finds each column's first cell of each kind in which what is shown may not be what its writer
 * meant.
 */
final class MisleadingCells {
  /** Labels are few, so no more than this many values are remembered. */
  private static final int MOST_VALUES = 50_000;

  private final Map<List<Object>, String> labelOfValue = new HashMap<>();
  private final Map<List<Object>, BigDecimal> valueOfLabel = new HashMap<>();
  private final Map<Place, Finding> findings = new LinkedHashMap<>();

  private record Place(Kind kind, int column) {}

  private enum Kind {
    ROUNDED,
    ALIKE,
    APART
  }

  private record Finding(int line, int column, String text) {}

  void add(int line, int column, BigDecimal value, String label, Optional<BigDecimal> number) {
    if (value.scale() > 0 && number.filter(shown -> shown.scale() <= 0).isPresent()) {
      findings.computeIfAbsent(
          new Place(Kind.ROUNDED, column),
          place ->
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
          new Place(Kind.APART, column),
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
          new Place(Kind.ALIKE, column),
          new Finding(
              line,
              column,
              "shows '"
                  + label
                  + "' as another value does further up, and as labels they are one level"));
    }
  }

  /** The rows start at a column of the sheet. */
  List<Sheet.Misleading> found(Origin origin, int first) {
    List<Sheet.Misleading> all = new ArrayList<>();
    findings.forEach(
        (place, found) ->
            all.add(
                new Sheet.Misleading(
                    found.column() - first,
                    place.kind() == Kind.ROUNDED,
                    Assumption.Kind.CELL_FORMAT
                        .at(
                            origin.place(found.line()),
                            "cell "
                                + Origin.letters(found.column())
                                + found.line()
                                + " "
                                + found.text())
                        .or("that is not meant", "change the column's format")
                        .doubtful())));
    return all;
  }
}
