package org.lacuna.reports.questions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.lacuna.model.terms.TableShape;

/**
 * Names a coefficient by its variables and levels, as in "Type: Terrace × Contact: High". Stored
 * results have only R's name, "TypeTerrace:ContactHigh", so its parts are looked up among those
 * that the table can have. A part that two levels share stays as it is.
 */
final class CoefficientNames {
  private final Map<String, String> parts = new HashMap<>();

  CoefficientNames(TableShape shape) {
    for (int axis : shape.allAxes()) {
      for (int level = 0; level < shape.size(axis); level++) {
        String inR = shape.coefficient(axis, level);
        parts.merge(inR, shape.named(axis, level), (one, other) -> inR);
      }
    }
  }

  String of(String inR) {
    List<String> pieces = List.of(inR.split(":", -1));
    StringJoiner name = new StringJoiner(" × ");
    for (int from = 0; from < pieces.size(); ) {
      // A level may have colons of its own.
      int to = pieces.size();
      while (to > from + 1 && !parts.containsKey(String.join(":", pieces.subList(from, to)))) {
        to--;
      }
      String part = String.join(":", pieces.subList(from, to));
      name.add(parts.getOrDefault(part, part));
      from = to;
    }
    return name.toString();
  }
}
