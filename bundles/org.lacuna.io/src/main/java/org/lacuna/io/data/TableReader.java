package org.lacuna.io.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lacuna.io.text.CsvRows;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.terms.Words;

/**
 * Reads a contingency table as people keep one: in long form, one row a case, or wide. The file
 * becomes a list of counts with their labels, and each step then settles one thing about them and
 * says what it has decided.
 */
public final class TableReader {
  private final SourceText source;
  private final TableOptions options;
  private final Consumer<String> notes;
  private final TableRows rows;
  private final ColumnRoles.Roles roles;

  private TableReader(SourceText source, TableOptions options, Consumer<String> notes) {
    this.source = source;
    this.options = options;
    this.notes = notes;
    this.rows = TableRows.of(source, notes);
    this.roles = new ColumnRoles(rows, options, notes).decide();
  }

  public static DataTable read(SourceText source, TableOptions options, Consumer<String> notes) {
    return new TableReader(source, options, notes).read();
  }

  /**
   * What could be an axis, and whether it holds anything but numbers: the columns, and the
   * variables that run across them.
   */
  public static Map<String, Boolean> headings(SourceText source) {
    TableRows rows = TableRows.of(source, note -> {});
    Map<String, Boolean> headings = new LinkedHashMap<>();
    for (int c = 0;
        c < (rows.across().isEmpty() ? rows.header().size() : rows.across().get(0).first());
        c++) {
      headings.put(rows.header().get(c), !rows.isNumeric(c));
    }
    rows.across().forEach(variable -> headings.put(variable.name(), true));
    headings.remove("");
    return headings;
  }

  private DataTable read() {
    List<String> names = new ArrayList<>(roles.names());
    roles.across().forEach(variable -> names.add(variable.name()));
    List<Entry> entries = entries(labels());
    if (!roles.areCases()) {
      entries = new Totals(entries, !roles.across().isEmpty()).strip(source, notes);
    }
    noteBlankCounts(entries);
    List<Integer> axes = chosenAxes(names);
    List<Entry> chosen = new ArrayList<>();
    for (Entry entry : entries) {
      chosen.add(
          new Entry(
              axes.stream().map(entry.labels()::get).collect(Collectors.toList()),
              entry.count(),
              entry.offset()));
    }
    DataTable table = DataTable.empty(source, axes.stream().map(names::get).toList());
    noteMissing(chosen, table.axes());
    Spellings.merge(chosen, axes.size(), options.spelling(), source, notes);
    if (!roles.areCases()) {
      Spellings.warnOfSlips(chosen, axes.size(), source, notes);
    }
    chosen.forEach(entry -> table.add(entry.labels(), entry.value()));
    if (!roles.areCases() && axes.size() == names.size() && table.counts().size() < chosen.size()) {
      notes.accept(
          source.note(
              rows.offset(),
              "some cells are listed more than once, and their counts are added: "
                  + Words.count(chosen.size(), "count")
                  + " for "
                  + Words.count(table.counts().size(), "cell")));
    }
    return table;
  }

  /** Each row's labels, with those filled in that are written once. */
  private List<List<String>> labels() {
    List<List<String>> labels = new ArrayList<>();
    for (CsvRows.Row row : rows.body()) {
      labels.add(roles.labels().stream().map(row.cells()::get).collect(Collectors.toList()));
    }
    int repeating =
        switch (options.blanks()) {
          case REPEAT -> roles.labels().size();
          case MISSING -> 0;
          case AUTO -> roles.areCases() ? 0 : BlankLabels.writtenOnce(labels);
        };
    int filled = BlankLabels.repeat(labels, repeating);
    if (filled > 0 && options.blanks() == TableOptions.Blanks.AUTO && rows.across().isEmpty()) {
      notes.accept(
          source.note(
              rows.offset(),
              Words.count(filled, "blank")
                  + " under "
                  + Names.quoted(roles.names().subList(0, repeating))
                  + " taken to repeat the label above; if values are missing, add --blanks missing"));
    }
    return labels;
  }

  private List<Entry> entries(List<List<String>> labels) {
    List<Entry> entries = new ArrayList<>();
    for (int r = 0; r < labels.size(); r++) {
      CsvRows.Row row = rows.body().get(r);
      if (roles.across().isEmpty()) {
        entries.add(
            new Entry(
                labels.get(r),
                Optional.of(
                    roles.areCases()
                        ? BigInteger.ONE
                        : count(row, roles.count(), rows.header().get(roles.count()))),
                row.offset()));
        continue;
      }
      int first = roles.across().get(0).first();
      for (int c = 0; c < first; c++) {
        if (!rows.across().isEmpty()
            && !roles.labels().contains(c)
            && !row.cells().get(c).isEmpty()) {
          throw source.error(
              row.offset(),
              "'"
                  + Words.shortened(row.cells().get(c))
                  + "' stands under no heading; check that the row is aligned");
        }
      }
      for (int c = first; c < row.cells().size(); c++) {
        List<String> cell = new ArrayList<>(labels.get(r));
        for (TableRows.Across variable : roles.across()) {
          cell.add(variable.levels().get(c - first));
        }
        entries.add(
            new Entry(
                cell,
                row.cells().get(c).isEmpty()
                    ? Optional.empty()
                    : Optional.of(count(row, c, cell.get(cell.size() - 1))),
                row.offset()));
      }
    }
    return entries;
  }

  private BigInteger count(CsvRows.Row row, int column, String heading) {
    return Counts.read(row.cells().get(column), heading, row, source);
  }

  /** An axis without a name cannot be chosen, and so is always kept. */
  private List<Integer> chosenAxes(List<String> names) {
    Set<Integer> axes = new LinkedHashSet<>();
    for (String name : options.axes()) {
      int axis =
          Words.isNumber(name) && Names.find(name, names) < 0
              ? roles.labels().indexOf(Names.position(name, rows.header()))
              : Names.find(name, names);
      if (axis < 0) {
        throw rows.error(
            "--axes names '"
                + name
                + "', which is no column of labels; use "
                + Words.some(names.stream().filter(known -> !known.isEmpty()).toList()));
      }
      axes.add(axis);
    }
    for (int a = 0; a < names.size(); a++) {
      if (options.axes().isEmpty() || (names.get(a).isEmpty() && !roles.across().isEmpty())) {
        axes.add(a);
      }
    }
    return List.copyOf(axes);
  }

  private void noteBlankCounts(List<Entry> entries) {
    List<Entry> blank = entries.stream().filter(entry -> entry.count().isEmpty()).toList();
    if (!blank.isEmpty()) {
      notes.accept(
          source.note(
              blank.get(0).offset(), Words.count(blank.size(), "blank count") + " taken as 0"));
    }
  }

  private void noteMissing(List<Entry> entries, List<String> names) {
    for (int a = 0; a < names.size(); a++) {
      int axis = a;
      List<Entry> missing =
          entries.stream()
              .filter(entry -> BlankLabels.isMissing(entry.labels().get(axis)))
              .toList();
      if (!missing.isEmpty()) {
        notes.accept(
            source.note(
                missing.get(0).offset(),
                Words.count(missing.stream().map(Entry::offset).distinct().count(), "missing value")
                    + " under '"
                    + names.get(a)
                    + "', kept as a level (NA where blank); if a blank stands for the label above, add --blanks repeat"));
      }
    }
  }
}
