package org.lacuna.io.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.io.input.InputFile;
import org.lacuna.io.text.Origin;
import org.lacuna.io.text.Row;
import org.lacuna.model.files.InputException;
import org.lacuna.model.terms.Words;

/**
 * Reads a contingency table as people keep one: in long form, one row a case, or wide. The file
 * becomes a list of counts with their labels, and each step then settles one thing about them and
 * says what it has decided.
 */
public final class TableReader {
  /** What a spreadsheet shows in place of a value. Its #N/A is a missing value. */
  private static final Pattern FORMULA_ERROR =
      Pattern.compile(
          "#(REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|CALC!|GETTING_DATA)|Err:5\\d\\d");

  private final Origin source;
  private final TableOptions options;
  private final Consumer<String> notes;
  private final TableRows rows;
  private final ColumnRoles.Roles roles;
  private final List<String> names;
  private Secrecy secrecy = Secrecy.NONE;

  private TableReader(
      TableRows rows, ColumnRoles.Roles roles, TableOptions options, Consumer<String> notes) {
    this.source = rows.source();
    this.options = options;
    this.notes = notes;
    this.rows = rows;
    this.roles = roles;
    this.names = new ArrayList<>(roles.names());
    roles.across().forEach(variable -> names.add(variable.name()));
  }

  /** A long text whose first rows are cases is streamed. Any other file is read whole. */
  public static DataTable read(InputFile file, TableOptions options, Consumer<String> notes) {
    InputException unclear = null;
    List<String> said = new ArrayList<>();
    TableReader streaming = null;
    try {
      TableRows start = file.start().map(text -> TableRows.of(text, said::add)).orElse(null);
      if (start != null) {
        streaming =
            new TableReader(
                start, new ColumnRoles(start, options, said::add).decide(), options, notes);
      }
    } catch (InputException e) {
      unclear = e;
    }
    if (streaming != null && streaming.roles.areCases()) {
      said.forEach(notes);
      TableRows start = streaming.rows;
      return streaming.ofCases(body -> start.streamBody(file, body, notes));
    }
    TableRows rows;
    try {
      rows = TableRows.of(file, notes);
    } catch (LimitException e) {
      throw unclear == null ? e : unclear;
    }
    rows.requireNoMarks(options);
    TableReader reader =
        new TableReader(rows, new ColumnRoles(rows, options, notes).decide(), options, notes);
    return reader.roles.areCases() ? reader.ofCases(rows.body()::forEach) : reader.ofCounts();
  }

  /** A file as it was published: with its totals, and with marks in place of some figures. */
  static PrintedTable printed(
      InputFile file, TableOptions options, Secrecy secrecy, Consumer<String> notes) {
    TableRows rows = TableRows.of(file, secrecy, notes);
    rows.requireNoMarks(options);
    TableReader reader =
        new TableReader(
            rows, new ColumnRoles(rows, options, notes).decideAsPublished(secrecy), options, notes);
    if (reader.roles.areCases()) {
      throw rows.error(
          "no counts are found here; name their column with --count, or add --layout wide, and declare each mark with --hidden");
    }

    reader.secrecy = secrecy;
    List<Integer> axes = reader.chosenAxes();
    List<Entry> entries =
        reader.allEntries(axes).stream()
            .map(
                entry ->
                    new Entry(
                        on(axes, entry.labels()), entry.count(), entry.line(), 1, entry.mark()))
            .toList();
    Spellings.merge(entries, axes.size(), options.spelling(), rows.source(), notes);
    DataTable shape =
        DataTable.empty(
            rows.source(),
            on(axes, reader.names),
            options.absent() == TableOptions.Absent.IMPOSSIBLE);
    PrintedTable table = PrintedTable.of(shape, entries, !reader.roles.across().isEmpty(), secrecy);
    reader.noteBlankCounts(table.figures());
    return table;
  }

  /**
   * What could be an axis, and whether it holds anything but numbers: the columns, and the
   * variables that run across them.
   */
  public static Map<String, Boolean> headings(InputFile file) {
    TableRows rows = firstRows(file);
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

  private static TableRows firstRows(InputFile file) {
    return file.start()
        .map(text -> TableRows.of(text, note -> {}))
        .orElseGet(() -> TableRows.of(file, note -> {}));
  }

  /**
   * Where the counts of a file that can be read are, in a few words. A long text is read whole if
   * its first rows leave that open.
   */
  public static String placeOfCounts(InputFile file, TableOptions options) {
    TableRows rows = firstRows(file);
    ColumnRoles.Roles roles;
    try {
      roles = new ColumnRoles(rows, options, note -> {}).decide();
    } catch (InputException e) {
      roles = new ColumnRoles(TableRows.of(file, note -> {}), options, note -> {}).decide();
    }
    return roles.areCases()
        ? "none, each row is a case"
        : roles.count() < 0 ? "several, side by side" : rows.header().get(roles.count());
  }

  private DataTable ofCases(Consumer<Consumer<Row>> body) {
    List<Integer> axes = chosenAxes();
    List<Integer> columns = axes.stream().map(roles.labels()::get).toList();
    Cases cases = new Cases(source);
    boolean repeats = options.blanks() == TableOptions.Blanks.REPEAT;
    List<List<String>> latest = new ArrayList<>();
    body.accept(
        row -> {
          List<String> labels = labelsOf(row, repeats ? roles.labels() : columns);
          if (repeats) {
            latest.add(labels);
            BlankLabels.repeat(latest, labels.size());
            latest.subList(0, latest.size() - 1).clear();
          }
          if (cases.add(repeats ? on(axes, labels) : labels, row.line())) {
            requireValues(row, axes);
          }
        });
    return table(cases.entries(), axes);
  }

  private List<Entry> allEntries(List<Integer> axes) {
    rows.body().forEach(row -> requireValues(row, axes));
    for (TableRows.Across variable : roles.across()) {
      for (int c = 0; c < variable.levels().size(); c++) {
        requireValue(variable.levels().get(c), rows.line(), variable.first() + c);
      }
    }
    return entries(labels());
  }

  private DataTable ofCounts() {
    List<Integer> axes = chosenAxes();
    List<Entry> entries =
        new Totals(allEntries(axes), !roles.across().isEmpty()).strip(source, notes);
    noteBlankCounts(entries);
    List<Entry> chosen = new ArrayList<>();
    for (Entry entry : entries) {
      chosen.add(new Entry(on(axes, entry.labels()), entry.count(), entry.line(), 1));
    }
    DataTable table = table(chosen, axes);
    options.weights().ifPresent(heading -> weigh(table, chosen, rows.column(heading)));

    long listed = chosen.stream().map(Entry::labels).distinct().count();
    if (axes.size() == names.size() && listed < chosen.size()) {
      notes.accept(
          source.note(
              rows.line(),
              "some cells are listed more than once, and their counts are added: "
                  + Words.count(chosen.size(), "count")
                  + " for "
                  + Words.count(listed, "cell")));
    }
    return table;
  }

  private void weigh(DataTable table, List<Entry> entries, int column) {
    Map<Long, Row> byLine = new HashMap<>();
    rows.body().forEach(row -> byLine.put(row.line(), row));
    for (Entry entry : entries) {
      Row row = Objects.requireNonNull(byLine.get(entry.line()));
      if (entry.count().isPresent() || !table.absentAreImpossible()) {
        table.weigh(
            entry.labels(),
            Counts.weight(row.numbers().get(column), rows.header().get(column), row, source));
      }
    }
  }

  private static List<String> on(List<Integer> axes, List<String> labels) {
    List<String> chosen = new ArrayList<>(axes.size());
    for (int axis : axes) {
      chosen.add(labels.get(axis));
    }
    return chosen;
  }

  private DataTable table(List<Entry> entries, List<Integer> axes) {
    boolean isImpossible = options.absent() == TableOptions.Absent.IMPOSSIBLE;
    DataTable table = DataTable.empty(source, on(axes, names), isImpossible);
    BlankLabels.noteMissing(entries, table.axes(), source, notes);
    Spellings.merge(entries, axes.size(), options.spelling(), source, notes);
    if (!roles.areCases()) {
      Spellings.warnOfSlips(entries, axes.size(), source, notes);
    }
    Consumer<String> doubts = doubt -> notes.accept(source.warning(rows.line(), doubt));
    roles.across().forEach(variable -> OddLevels.ofHeadings(variable.levels(), doubts));
    for (int a = 0; a < axes.size(); a++) {
      OddLevels.ofAxis(entries, a, doubts);
    }
    for (Entry entry : entries) {
      table.add(entry.labels(), isImpossible ? entry.count() : Optional.of(entry.value()));
    }
    BigInteger absent = table.cells().subtract(BigInteger.valueOf(table.counts().size()));
    boolean isGuessed = options.absent() == TableOptions.Absent.AUTO && !roles.areCases();
    if (absent.signum() > 0 && (isImpossible || isGuessed)) {
      boolean isOne = absent.equals(BigInteger.ONE);
      notes.accept(
          source.note(
              rows.line(),
              Words.count(absent)
                  + " of the "
                  + Words.count(table.cells())
                  + " cells "
                  + (isOne ? "has no " : "have no ")
                  + (isImpossible ? "count" : "row")
                  + ", and "
                  + (isOne ? "is" : "are")
                  + " taken as "
                  + (isImpossible
                      ? "impossible"
                      : "0; if such cells cannot occur, add --absent impossible")));
    }
    return table;
  }

  /** A label that is merged across columns stands in each, unless it marks a total. */
  private static List<String> labelsOf(Row row, List<Integer> columns) {
    List<String> labels = on(columns, row.cells());
    for (int a = 0; a < labels.size() && !row.merged().isEmpty(); a++) {
      String merged = row.merged().get(columns.get(a));
      if (merged != null && !Totals.mayMark(merged)) {
        labels.set(a, merged);
      }
    }
    return labels;
  }

  private void requireValues(Row row, List<Integer> axes) {
    for (int axis : axes) {
      if (axis < roles.labels().size()) {
        int column = roles.labels().get(axis);
        requireValue(row.cells().get(column), row.line(), column);
      }
    }
  }

  private void requireValue(String cell, long line, int column) {
    if ((cell.startsWith("#") || cell.startsWith("Err")) && FORMULA_ERROR.matcher(cell).matches()) {
      throw source.error(
          line, column, "shows the error " + cell + " in place of a value; correct its formula");
    }
  }

  /** Each row's labels, with those filled in that are written once. */
  private List<List<String>> labels() {
    List<List<String>> labels = new ArrayList<>();
    for (Row row : rows.body()) {
      labels.add(labelsOf(row, roles.labels()));
    }
    int repeating =
        switch (options.blanks()) {
          case REPEAT -> roles.labels().size();
          case MISSING -> 0;
          case AUTO -> BlankLabels.writtenOnce(labels);
        };
    int filled = BlankLabels.repeat(labels, repeating);
    if (filled > 0 && options.blanks() == TableOptions.Blanks.AUTO && rows.across().isEmpty()) {
      notes.accept(
          source.note(
              rows.line(),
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
      Row row = rows.body().get(r);
      if (roles.across().isEmpty()) {
        entries.add(entry(labels.get(r), row, roles.count(), rows.header().get(roles.count())));
        continue;
      }
      int first = roles.across().get(0).first();
      for (int c = 0; c < first; c++) {
        if (!rows.across().isEmpty()
            && !roles.labels().contains(c)
            && !row.cells().get(c).isEmpty()) {
          throw source.error(
              row.line(),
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
        entries.add(entry(cell, row, c, cell.get(cell.size() - 1)));
      }
    }
    return entries;
  }

  private Entry entry(List<String> labels, Row row, int column, String heading) {
    Optional<String> mark = Optional.of(row.cells().get(column)).filter(secrecy::hides);
    if (mark.isEmpty() && Secrecy.mayHide(row.numbers().get(column))) {
      throw Secrecy.undeclared(source, row, column);
    }
    return new Entry(
        labels,
        mark.isPresent() ? Optional.empty() : count(row, column, heading),
        row.line(),
        1,
        mark);
  }

  /** Nothing for a blank or NA. Only a blank in a wide table needs no word from the user. */
  private Optional<BigInteger> count(Row row, int column, String heading) {
    String cell = row.numbers().get(column);
    if (row.merged().containsKey(column)) {
      throw source.error(
          row.line(),
          column,
          "shares its count with the cells that it is merged with; give each a count of its own");
    }
    requireValue(cell, row.line(), column);
    if (!BlankLabels.isMissing(cell)) {
      return Optional.of(Counts.read(cell, heading, row, source));
    }
    if (options.absent() == TableOptions.Absent.AUTO
        && (!cell.isEmpty() || roles.across().isEmpty())) {
      throw source.error(
          row.line(),
          "the count '"
              + cell
              + "' under '"
              + heading
              + "' is not a number; write a whole number, or add --absent zero or --absent impossible");
    }
    return Optional.empty();
  }

  /** An axis without a name cannot be chosen, and so is always kept. */
  private List<Integer> chosenAxes() {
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
    List<Entry> blank =
        entries.stream()
            .filter(entry -> entry.count().isEmpty() && entry.mark().isEmpty())
            .toList();
    if (!blank.isEmpty() && options.absent() == TableOptions.Absent.AUTO) {
      notes.accept(
          source.note(
              blank.get(0).line(),
              Words.count(blank.size(), "blank count")
                  + " taken as 0; if such cells cannot occur, add --absent impossible"));
    }
  }
}
