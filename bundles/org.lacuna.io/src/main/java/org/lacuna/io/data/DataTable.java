package org.lacuna.io.data;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lacuna.model.files.SourceText;

/**
 * Counts by cell, as one file has them. Absent cells are zero.
 *
 * @param axes the names, of which those that the file does not give are empty
 * @param levels for each axis, in the order in which they first appear
 */
public record DataTable(
    SourceText source,
    List<String> axes,
    List<Set<String>> levels,
    Map<List<String>, BigInteger> counts) {
  static DataTable empty(SourceText source, List<String> axes) {
    return new DataTable(
        source,
        axes,
        axes.stream().<Set<String>>map(axis -> new LinkedHashSet<>()).toList(),
        new HashMap<>());
  }

  void add(List<String> cell, BigInteger count) {
    List<String> labels =
        cell.stream()
            .map(label -> label.isEmpty() ? "NA" : label.replaceAll("\\p{Cntrl}+", " "))
            .toList();
    for (int a = 0; a < labels.size(); a++) {
      levels.get(a).add(labels.get(a));
    }
    counts.merge(labels, count, BigInteger::add);
  }
}
