package org.lacuna.io.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.lacuna.io.text.Origin;
import org.lacuna.io.text.Row;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.text.Words;

/**
 * Makes a table of the entries of a file, and settles missing values, spellings and absent cells on
 * the way.
 */
record Tabulation(
    TableRows rows, ColumnRoles.Roles roles, TableRequest options, Consumer<Assumption> notes) {
  /** The entries have a label for each of the names. */
  DataTable table(List<Entry> given, List<String> names) {
    Origin source = rows.source();
    boolean isImpossible = options.absent() == DataOptions.Absent.IMPOSSIBLE;
    DataTable table = DataTable.empty(source, names, isImpossible);

    List<String> axes = TableModels.axisNames(table);
    List<Entry> entries = BlankLabels.settleMissing(given, axes, options, source, notes);
    if (entries.isEmpty()) {
      throw rows.error(
          "no case is left; leave out fewer levels, or keep missing values as a level");
    }
    Spellings.merge(entries, names.size(), options.spelling(), source, notes);
    if (!roles.areCases() && options.spelling() != DataOptions.Spelling.KEEP) {
      Spellings.warnOfSlips(entries, names.size(), source, notes);
    }
    List<String> leftOut = options.choices().all(DataOptions.LEAVE_OUT);
    roles
        .across()
        .forEach(
            variable ->
                OddLevels.ofHeadings(
                    variable.levels().stream().filter(level -> !leftOut.contains(level)).toList(),
                    rows.place(),
                    notes));
    for (int a = 0; a < names.size(); a++) {
      OddLevels.ofDates(entries, a, rows.place(), notes);
      if (!options.says(DataOptions.NO_TOTAL, axes.get(a), axes)) {
        OddLevels.ofTotal(entries, a, axes.get(a), rows.place(), notes);
      }
    }
    List<Entry> recoded = Recoding.applied(entries, table, options.choices());
    for (Entry entry : recoded) {
      table.add(entry.labels(), isImpossible ? entry.count() : Optional.of(entry.value()));
    }
    noteAbsent(table);
    for (String heading : options.weights().stream().toList()) {
      weigh(table, recoded, rows.column(heading));
    }
    return table;
  }

  /** Without the entries that have a label which the user leaves out. */
  List<Entry> kept(List<Entry> entries) {
    List<Entry> kept = new ArrayList<>(entries);
    for (String label : options.choices().all(DataOptions.LEAVE_OUT)) {
      if (entries.stream().noneMatch(entry -> entry.labels().contains(label))) {
        throw rows.error(
            "no count has the label '"
                + Words.shortened(label)
                + "', which is to be left out; check its spelling");
      }
      kept.removeIf(entry -> entry.labels().contains(label));
    }
    if (kept.isEmpty()) {
      throw rows.error("no count is left; leave out fewer levels");
    }
    return kept;
  }

  /**
   * A file that lists its zeros has another reason to leave a cell out, and so may one that lacks a
   * whole diagonal.
   */
  private void noteAbsent(DataTable table) {
    BigInteger absent = table.cells().subtract(BigInteger.valueOf(table.counts().size()));
    if (absent.signum() <= 0
        || (!table.absentAreImpossible()
            && (options.absent() != DataOptions.Absent.AUTO || roles.areCases()))) {
      return;
    }
    boolean isOne = absent.equals(BigInteger.ONE);
    String cells =
        Words.count(absent)
            + " of the "
            + Words.count(table.cells())
            + " cells "
            + (isOne ? "has no " : "have no ");
    String taken = ", and " + (isOne ? "is" : "are") + " taken as ";
    if (table.absentAreImpossible()) {
      notes.accept(
          Assumption.Kind.ABSENT_CELLS.at(rows.place(), cells + "count" + taken + "impossible"));
      return;
    }
    Assumption asZero =
        Assumption.Kind.ABSENT_CELLS
            .at(rows.place(), cells + "row" + taken + "0")
            .or("such cells cannot occur", DataOptions.ABSENT.set("impossible"));
    notes.accept(
        table.counts().containsValue(BigInteger.ZERO) || lacksDiagonal(table)
            ? asZero.doubtful(DataOptions.ABSENT.set("zero"))
            : asZero);
  }

  private static boolean lacksDiagonal(DataTable table) {
    for (int b = 0; b < table.axes().size(); b++) {
      for (int a = 0; a < b; a++) {
        int first = a;
        int second = b;
        if (table.levels().get(a).stream().filter(table.levels().get(b)::contains).count() > 1
            && table.counts().keySet().stream()
                .noneMatch(cell -> cell.get(first).equals(cell.get(second)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** A workbook's weights are its stored numbers, however they are shown. */
  private void weigh(DataTable table, List<Entry> entries, int column) {
    Map<Long, Row> byLine = new HashMap<>();
    rows.body().forEach(row -> byLine.put(row.line(), row));
    for (Entry entry : entries) {
      Row row = Objects.requireNonNull(byLine.get(entry.line()));
      if (entry.count().isPresent() || !table.absentAreImpossible()) {
        table.weigh(
            entry.labels(),
            Counts.weight(
                row.stored().getOrDefault(column, row.numbers().get(column)),
                rows.header().get(column),
                row,
                rows.source()));
      }
    }
  }
}
