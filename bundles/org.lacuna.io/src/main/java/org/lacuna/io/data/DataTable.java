package org.lacuna.io.data;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lacuna.io.text.Origin;
import org.lacuna.model.terms.MatrixSize;

/**
 * Counts by cell, as one file has them.
 *
 * @param axes the names, of which those that the file does not give are empty
 * @param levels for each axis, in the order in which they first appear
 * @param weights for the cells that have a row, if the file has a column of them
 * @param storedAs for the labels of a workbook that stand for numbers, the level of each
 * @param absentAreImpossible whether the cells without a count are structural zeros, and not just
 *     empty
 */
public record DataTable(
    Origin source,
    List<String> axes,
    List<Set<String>> levels,
    Map<List<String>, BigInteger> counts,
    Map<List<String>, BigDecimal> weights,
    Map<String, String> storedAs,
    boolean absentAreImpossible) {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}+");

  static DataTable empty(Origin source, List<String> axes, boolean absentAreImpossible) {
    return new DataTable(
        source,
        axes,
        axes.stream().<Set<String>>map(axis -> new LinkedHashSet<>()).toList(),
        new HashMap<>(),
        new HashMap<>(),
        new HashMap<>(),
        absentAreImpossible);
  }

  private static List<String> labels(List<String> cell) {
    List<String> labels = new ArrayList<>(cell.size());
    for (String label : cell) {
      labels.add(label.isEmpty() ? "NA" : CONTROL.matcher(label).replaceAll(" "));
    }
    return labels;
  }

  /** The weights of rows for one cell add up, as exposures do. */
  void weigh(List<String> cell, BigDecimal weight) {
    weights.merge(labels(cell), weight, BigDecimal::add);
  }

  /** Without a count, only the levels are added. */
  void add(List<String> cell, Optional<BigInteger> count) {
    List<String> labels = labels(cell);
    for (int a = 0; a < labels.size(); a++) {
      levels.get(a).add(labels.get(a));
    }
    count.ifPresent(known -> counts.merge(labels, known, BigInteger::add));
  }

  BigInteger cells() {
    return MatrixSize.cells(levels.stream().map(axis -> BigInteger.valueOf(axis.size())));
  }

  /** The same table with other names, and with some levels of each axis spelled otherwise. */
  DataTable renamed(List<String> names, List<Map<String, String>> spellings) {
    DataTable table = empty(source, names, absentAreImpossible);
    for (int a = 0; a < names.size(); a++) {
      for (String level : levels.get(a)) {
        table.levels.get(a).add(spellings.get(a).getOrDefault(level, level));
      }
    }
    counts.forEach(
        (cell, count) ->
            table.add(
                IntStream.range(0, cell.size())
                    .mapToObj(a -> spellings.get(a).getOrDefault(cell.get(a), cell.get(a)))
                    .toList(),
                Optional.of(count)));
    return table;
  }
}
