package org.lacuna.io.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.io.imports.CsvRows;
import org.lacuna.model.files.InputException;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.terms.Words;

/** Reads a contingency table from CSV: in long form, one row a case, or as a two-way grid. */
public final class TableReader {
  private static final Pattern COUNT =
      Pattern.compile(
          "(?i)freq(uency|uencies)?|counts?|n|num(ber)?|cases|obs(erved)?|weights?|wt|value|size|tally|anzahl|effectif|count\\(\\*?\\)");
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand|row|col(umn)?) )?(totals?|sum)|all|margin|summe|gesamt");
  private static final Pattern ROW_NAMES =
      Pattern.compile("(?i)|row\\.?names?|unnamed: 0|\\.\\.\\.1|x|index|id");

  private final SourceText source;
  private final CsvRows.Row top;
  private final List<String> header;
  private final List<CsvRows.Row> rows;

  /** How a file is laid out. AUTO asks where the file is unclear. */
  public enum Layout {
    AUTO,
    CASES,
    GRID
  }

  private TableReader(SourceText source) {
    this.source = source;
    List<CsvRows.Row> all = new ArrayList<>(CsvRows.read(source));
    int width = all.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    Predicate<CsvRows.Row> lone =
        row -> width > 1 && row.cells().stream().skip(1).allMatch(String::isEmpty);
    while (!all.isEmpty()
        && (lone.test(all.get(0)) || all.get(0).cells().get(0).startsWith("# "))) {
      all.remove(0);
    }
    all.removeIf(row -> lone.test(row) && row.cells().get(0).matches("(?is)(source|notes?|#).*"));
    if (all.size() < 2) {
      throw source.error(
          0, "there is no table here; give a header row and at least one row of data");
    }
    this.top = all.remove(0);
    this.rows = all;
    // R's write.table leaves out the heading of the row names.
    this.header =
        Stream.concat(
                top.cells().size() == rows.get(0).cells().size() - 1
                    ? Stream.of("")
                    : Stream.empty(),
                top.cells().stream())
            .map(name -> name.replaceAll("\\p{Cntrl}+", " "))
            .toList();
    for (CsvRows.Row row : rows) {
      if (row.cells().size() != header.size()) {
        throw source.error(
            row.offset(),
            "this row has "
                + Words.count(row.cells().size(), "cell")
                + ", and the header has "
                + header.size()
                + "; check that it is whole, and put a value with a separator in quotes");
      }
    }
  }

  /** Reads a file, with the counts in the named column if one is named. */
  public static DataTable read(SourceText source, Layout layout, Optional<String> countColumn) {
    return new TableReader(source).read(layout, countColumn);
  }

  private DataTable read(Layout layout, Optional<String> countColumn) {
    if (layout == Layout.GRID) {
      return grid();
    }
    boolean numbered =
        ROW_NAMES.matcher(header.get(0)).matches()
            && areDistinct(List.of(0))
            && isNumeric(0)
            && header.size() > (header.get(0).equalsIgnoreCase("x") ? 3 : 1);
    List<Integer> columns = IntStream.range(numbered ? 1 : 0, header.size()).boxed().toList();
    if (layout == Layout.CASES) {
      return records(columns, -1);
    }
    if (countColumn.isPresent()) {
      if (!header.contains(countColumn.get())) {
        throw source.error(
            top.offset(),
            "there is no column '" + countColumn.get() + "'; name one of " + Words.some(header));
      }
      return records(columns, header.indexOf(countColumn.get()));
    }
    if (header.stream().allMatch(Counts::isNumeric)) {
      throw source.error(
          top.offset(),
          "the first row is all numbers; add a header row, and for a grid a first column of labels");
    }
    boolean gridLike =
        header.size() > 2
            && areDistinct(List.of(0))
            && IntStream.range(1, header.size()).allMatch(this::isNumeric);
    List<Integer> named =
        columns.stream()
            .filter(
                c ->
                    COUNT.matcher(header.get(c)).matches()
                        || (!gridLike && TOTAL.matcher(header.get(c)).matches()))
            .filter(c -> rows.stream().anyMatch(row -> Counts.isNumeric(row.cells().get(c))))
            .toList();
    boolean yesOrNo = gridLike && !numbered && header.stream().anyMatch("y"::equalsIgnoreCase);
    if (named.size() == 1 && !yesOrNo) {
      return records(columns, named.get(0));
    }
    if (named.size() > 1) {
      throw unclear(named);
    }
    if (gridLike
        && (!numbered
            || header.stream()
                .skip(1)
                .allMatch(name -> Counts.isNumeric(name) || TOTAL.matcher(name).matches()))) {
      return grid();
    }
    List<Integer> possible =
        columns.stream()
            .filter(
                c ->
                    isNumeric(c)
                        && (gridLike
                            || areDistinct(
                                columns.stream().filter(other -> !other.equals(c)).toList())))
            .toList();
    if (!possible.isEmpty()) {
      throw unclear(possible);
    }
    for (int c : columns) {
      String first = rows.get(0).cells().get(c);
      if (rows.size() > 2
          && !first.isEmpty()
          && !Counts.isNumeric(first)
          && rows.stream().skip(1).allMatch(row -> Counts.isNumeric(row.cells().get(c)))) {
        throw source.error(
            rows.get(0).offset(),
            "this looks like a second header row, above numbers; keep one header row, or add --layout cases");
      }
    }
    return records(columns, -1);
  }

  private InputException unclear(List<Integer> columns) {
    return source.error(
        top.offset(),
        "it is unclear whether "
            + columns.stream()
                .map(c -> "'" + header.get(c) + "'")
                .limit(6)
                .collect(Collectors.joining(" or "))
            + " holds the counts; name the column with --count, or add --layout cases or --layout grid");
  }

  private boolean isNumeric(int column) {
    return rows.stream()
        .map(row -> row.cells().get(column))
        .allMatch(cell -> cell.isEmpty() || Counts.isNumeric(cell));
  }

  private boolean areDistinct(List<Integer> columns) {
    return rows.stream()
            .map(row -> columns.stream().map(row.cells()::get).toList())
            .distinct()
            .count()
        == rows.size();
  }

  private DataTable records(List<Integer> columns, int countColumn) {
    List<Integer> axes = columns.stream().filter(c -> c != countColumn).toList();
    if (axes.isEmpty()) {
      throw source.error(
          top.offset(), "there are counts and no labels; add a column for each axis");
    }
    DataTable table = DataTable.empty(source, axes.stream().map(header::get).toList());
    for (CsvRows.Row row : rows) {
      List<String> cell = axes.stream().map(row.cells()::get).toList();
      if (countColumn >= 0
          && cell.stream().anyMatch(label -> label.matches("(?i)(grand )?total|sum"))) {
        throw source.error(
            row.offset(),
            "this row looks like a total, which would be counted twice; remove it, or rename its level");
      }
      table.add(
          cell,
          countColumn < 0
              ? BigInteger.ONE
              : Counts.read(row.cells().get(countColumn), header.get(countColumn), row, source));
    }
    return table;
  }

  private DataTable grid() {
    List<String> corner = List.of(header.get(0).split(" *[\\\\/] *", 2));
    DataTable table =
        DataTable.empty(
            source,
            List.of(
                ROW_NAMES.matcher(corner.get(0)).matches() && corner.size() == 1
                    ? ""
                    : corner.get(0),
                corner.size() > 1 ? corner.get(1) : ""));
    int width = header.size() - (TOTAL.matcher(header.get(header.size() - 1)).matches() ? 1 : 0);
    if (width < 2) {
      throw source.error(
          top.offset(), "a grid needs a column of labels and columns of counts; add them");
    }
    IntVector sums = IntVector.zero(header.size());
    for (CsvRows.Row row : rows) {
      IntVector counts =
          IntVector.of(
              header.size(),
              c ->
                  c == 0 || row.cells().get(c).isEmpty()
                      ? BigInteger.ZERO
                      : Counts.read(row.cells().get(c), header.get(c), row, source));
      boolean isTotal =
          row.equals(rows.get(rows.size() - 1))
              && rows.size() > 1
              && TOTAL.matcher(row.cells().get(0)).matches();
      boolean rowAddsUp =
          width == header.size()
              || (isTotal && row.cells().get(width).isEmpty())
              || counts
                  .get(width)
                  .equals(
                      counts.slice(0, width).entries().stream()
                          .reduce(BigInteger.ZERO, BigInteger::add));
      if (!rowAddsUp || (isTotal && !counts.slice(0, width).equals(sums.slice(0, width)))) {
        throw source.error(
            row.offset(),
            "a total in this row is not the sum of its cells; correct it, or rename it if it is no total");
      }
      sums = sums.plus(counts);
      for (int c = 1; c < width && !isTotal; c++) {
        table.add(List.of(row.cells().get(0), header.get(c)), counts.get(c));
      }
    }
    return table;
  }
}
