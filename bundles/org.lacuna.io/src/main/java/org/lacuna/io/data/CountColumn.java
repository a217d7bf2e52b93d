package org.lacuna.io.data;

import java.util.List;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.terms.Names;
import org.lacuna.model.text.Words;

/**
 * How sure a guess at the counts is. It is in doubt if another column of numbers would make as good
 * a table.
 *
 * @param columns those that hold labels or counts
 * @param spare those among them with numbers that the user has not named
 */
record CountColumn(TableRows rows, List<Integer> columns, List<Integer> spare) {
  private String heading(int column) {
    return rows.header().get(column);
  }

  /** A column has been taken as the counts by its name. */
  Assumption ofCounts(int count, boolean hasUsualName, boolean mayBeGrid) {
    Assumption chosen =
        Assumption.Kind.COUNT_COLUMN.at(
            rows.place(), "the column '" + heading(count) + "' is taken as the counts");
    boolean isDoubtful = false;
    for (int other : spare) {
      if (other != count
          && areCounts(other)
          && varies(other)
          && fillsTable(without(count, other))) {
        chosen =
            chosen.or("'" + heading(other) + "' holds them", DataOptions.COUNT.set(heading(other)));
        isDoubtful = true;
      }
    }
    if (isDoubtful && mayBeGrid) {
      chosen = chosen.or("the columns are the levels of one axis", DataOptions.LAYOUT.set("grid"));
    }
    if (!hasUsualName || !isDoubtful) {
      chosen = chosen.or("each row is one case", DataOptions.LAYOUT.set("cases"));
    }
    isDoubtful |= !hasUsualName && !fillsTable(without(count, count));
    return isDoubtful
        ? chosen.doubtful(DataOptions.COUNT.set(heading(count)))
        : hasUsualName ? chosen.routine() : chosen;
  }

  /** No column has been. */
  Assumption ofCases() {
    if (spare.isEmpty()) {
      return Assumption.Kind.LAYOUT.at(rows.place(), "each row is taken as one case").routine();
    }
    Assumption chosen =
        Assumption.Kind.LAYOUT.at(
            rows.place(),
            "each row is taken as one case, so no counts are read from "
                + Names.quoted(spare.stream().map(this::heading).toList()));
    List<Integer> likely =
        spare.stream().filter(c -> areCounts(c) && fillsTable(without(c, c))).toList();
    for (int column : likely) {
      chosen =
          chosen.or(
              "'" + heading(column) + "' holds the counts", DataOptions.COUNT.set(heading(column)));
    }
    return likely.isEmpty()
        ? chosen.or("one of those holds the counts", DataOptions.COUNT.set())
        : chosen.doubtful(DataOptions.LAYOUT.set("cases"));
  }

  private List<Integer> without(int first, int second) {
    return columns.stream().filter(c -> c != first && c != second).toList();
  }

  private boolean areCounts(int column) {
    return rows.body().stream()
        .map(row -> row.numbers().get(column))
        .allMatch(cell -> Words.isNumber(cell.replace(",", "")) || BlankLabels.isMissing(cell));
  }

  /** A year or a code has few values, and counts have many. */
  private boolean varies(int column) {
    return values(column) > Math.min(rows.body().size() / 2, 20);
  }

  private long values(int column) {
    return rows.body().stream().map(row -> row.cells().get(column)).distinct().count();
  }

  /**
   * Whether the rows are different cells of the table on some columns, and at least half of them.
   * Cases repeat a cell, or leave most empty.
   */
  private boolean fillsTable(List<Integer> labels) {
    double cells = 1;
    for (int column : labels) {
      cells *= values(column);
    }
    return !labels.isEmpty()
        && cells >= rows.body().size()
        && cells <= 2.0 * rows.body().size()
        && rows.areDistinct(labels);
  }
}
