package org.lacuna.io.workbook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.text.Origin;
import org.lacuna.io.text.Row;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.text.Words;

/** Reads one sheet's cells with their formats, and its merged ranges and hidden parts. */
final class SheetReader {
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_COLUMNS = 1 << 14;
  private static final long MOST_CELLS = 64_000_000;
  private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,7})");
  private static final Cell EMPTY = new Cell("", "", "");

  private final Origin origin;
  private final List<String> strings;
  private final List<CellFormat> formats;
  private final boolean countsFrom1904;
  private final boolean awaitsCalculation;
  private final Consumer<Assumption> notes;
  private final MisleadingCells disguises = new MisleadingCells();
  private final NavigableMap<Integer, List<Cell>> rows = new TreeMap<>();
  private final Map<Integer, Map<Integer, String>> merged = new HashMap<>();
  private final BitSet hiddenRows = new BitSet();
  private final BitSet hiddenColumns = new BitSet();
  private final BitSet filledColumns = new BitSet();

  /** The stored number is empty unless the label shows something else. */
  private record Cell(String label, String number, String stored) {}

  SheetReader(
      String name,
      List<String> strings,
      List<CellFormat> formats,
      boolean countsFrom1904,
      boolean awaitsCalculation,
      Consumer<Assumption> notes) {
    this.awaitsCalculation = awaitsCalculation;
    this.origin = new Origin(name, 0);
    this.strings = strings;
    this.formats = formats;
    this.countsFrom1904 = countsFrom1904;
    this.notes = notes;
  }

  Sheet read(Part part, Progress progress) throws XMLStreamException {
    int line = 0;
    int column = -1;
    while (part.next()) {
      if (part.is("c")) {
        column = part.get("r").isEmpty() ? column + 1 : address(part.get("r"))[1];
        put(line, column, cell(part, line, column));
      } else if (part.is("row")) {
        line = part.get("r").isEmpty() ? line + 1 : Integer.parseInt(part.get("r"));
        column = -1;
        hiddenRows.set(Objects.checkIndex(line, MOST_ROWS + 1), part.isSet("hidden"));
        if (progress.isCancelled()) {
          throw new CancelledException();
        }
      } else if (part.is("col")
          && (part.isSet("hidden") || part.get("width").matches("0(\\.0*)?"))) {
        hiddenColumns.set(
            Integer.parseInt(part.get("min")) - 1,
            Math.min(MOST_COLUMNS, Integer.parseInt(part.get("max"))));
      } else if (part.is("mergeCell")) {
        String[] corners = part.get("ref").split(":", -1);
        merge(address(corners[0]), address(corners[corners.length - 1]));
      }
    }
    noteHidden();

    return sheet();
  }

  /** The line from 1, and the column from 0. */
  private static int[] address(String text) {
    Matcher address = ADDRESS.matcher(text);
    if (!address.matches()) {
      throw new IllegalArgumentException(text);
    }
    int column = address.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
    return new int[] {Integer.parseInt(address.group(2)), column - 1};
  }

  private void put(int line, int column, Cell cell) {
    if (cell.equals(EMPTY)) {
      return;
    }
    filledColumns.set(column);
    List<Cell> row = rows.computeIfAbsent(line, key -> new ArrayList<>());
    if ((long) filledColumns.length() * rows.size() > MOST_CELLS) {
      throw new LimitException(
          origin.place(line) + ": the sheet passes the limit of 64,000,000 cells; save it as CSV");
    }
    while (row.size() <= column) {
      row.add(EMPTY);
    }
    row.set(column, cell);
  }

  private Cell cell(Part part, int line, int column) throws XMLStreamException {
    String type = part.get("t");
    int style = part.get("s").isEmpty() ? 0 : Integer.parseInt(part.get("s"));
    CellFormat format = style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
    boolean isFormula = false;
    String value = null;
    while (part.nextIn("c")) {
      isFormula |= part.is("f");
      if (part.is("v") || part.is("is")) {
        value = part.is("v") ? part.text() : part.richText();
      }
    }
    boolean isText = type.equals("str") || type.equals("inlineStr");
    if (value == null || (value.isBlank() && !isText)) {
      if (isFormula) {
        throw origin.error(
            line,
            column,
            "has a formula with no saved value; open the file in a spreadsheet, and save it again");
      }
      return EMPTY;
    }
    // A program that cannot calculate writes 0 for each formula, and asks the spreadsheet to do it.
    if (isFormula && awaitsCalculation && value.strip().equals("0")) {
      throw origin.error(
          line,
          column,
          "has a formula that has never been calculated; open the file in a spreadsheet, and save it again");
    }
    return switch (type) {
      case "s" -> text(format.ofText(strings.get(Integer.parseInt(value.strip()))));
      case "str", "inlineStr" -> text(format.ofText(value));
      case "e" -> text(value);
      case "b" -> text(value.equals("0") || value.equalsIgnoreCase("false") ? "FALSE" : "TRUE");
      case "d" -> {
        BigDecimal days = DatePattern.days(value, countsFrom1904);
        yield number(days, format.isDate() ? format : CellFormat.iso(days), line, column);
      }
      case "", "n" -> number(new BigDecimal(value.strip()), format, line, column);
      default -> throw new IllegalArgumentException(type);
    };
  }

  private static Cell text(String text) {
    StringBuilder plain = new StringBuilder(text.replace('−', '-'));
    for (int i = 0; i < plain.length(); i++) {
      if (Character.isISOControl(plain.charAt(i)) || Character.isSpaceChar(plain.charAt(i))) {
        plain.setCharAt(i, ' ');
      }
    }
    String label = Row.cleaned(plain.toString());
    return new Cell(label, label, "");
  }

  private Cell number(BigDecimal stored, CellFormat format, int line, int column) {
    BigDecimal value = CellFormat.precise(stored);
    CellFormat.Shown shown = format.of(value, countsFrom1904);
    String label = text(shown.text()).label();
    disguises.add(line, column, value, label, shown.number());
    String plain = CellFormat.plain(value);
    boolean isShown =
        shown.number().isEmpty()
            || label.equals(plain)
            || (label.matches("-?\\d+(\\.\\d+)?") && new BigDecimal(label).compareTo(value) == 0);
    return new Cell(
        label, shown.number().map(CellFormat::plain).orElse(label), isShown ? "" : plain);
  }

  /**
   * A range's value stands in each of its rows. It is not copied across, where it is more often a
   * title or a heading than a label.
   */
  private void merge(int[] first, int[] last) {
    List<Cell> top = rows.getOrDefault(first[0], List.of());
    if (first[1] >= top.size()) {
      return;
    }
    Cell cell = top.get(first[1]);
    for (int line : rows.subMap(first[0], true, Math.max(first[0], last[0]), true).keySet()) {
      for (int column = first[1]; column <= Math.min(last[1], filledColumns.length()); column++) {
        if (line != first[0] || column != first[1]) {
          merged.computeIfAbsent(line, key -> new HashMap<>()).put(column, cell.label());
          List<Cell> row = Objects.requireNonNull(rows.get(line));
          if (column < row.size()) {
            row.set(column, EMPTY);
          }
        }
      }
      put(line, first[1], cell);
    }
  }

  private void noteHidden() {
    hiddenColumns.and(filledColumns);
    List<String> parts = new ArrayList<>();
    long lines = hiddenRows.stream().filter(rows::containsKey).count();
    if (lines > 0) {
      parts.add(Words.count(lines, "hidden row"));
    }
    if (!hiddenColumns.isEmpty()) {
      parts.add(
          Words.count(hiddenColumns.cardinality(), "hidden column")
              + " ("
              + Words.some(hiddenColumns.stream().mapToObj(Origin::letters).toList())
              + ")");
    }
    if (!parts.isEmpty()) {
      notes.accept(
          Assumption.Kind.HIDDEN_ROWS
              .at(
                  origin.place(1),
                  "the sheet has " + String.join(" and ", parts) + ", read like the others")
              .or("they are not meant", "delete them")
              .doubtful());
    }
  }

  private Sheet sheet() {
    int first = Math.max(0, filledColumns.nextSetBit(0));
    List<Row> all = new ArrayList<>();
    while (!rows.isEmpty()) {
      Map.Entry<Integer, List<Cell>> row = rows.pollFirstEntry();
      List<String> labels = new ArrayList<>();
      List<String> numbers = new ArrayList<>();
      Map<Integer, String> stored = new HashMap<>();
      for (int column = first; column < filledColumns.length(); column++) {
        Cell cell = column < row.getValue().size() ? row.getValue().get(column) : EMPTY;
        labels.add(cell.label());
        numbers.add(cell.number());
        if (!cell.stored().isEmpty()) {
          stored.put(column - first, cell.stored());
        }
      }
      Map<Integer, String> covered = new HashMap<>();
      merged
          .getOrDefault(row.getKey(), Map.of())
          .forEach((column, label) -> covered.put(column - first, label));
      all.add(new Row(labels, numbers, Map.copyOf(stored), Map.copyOf(covered), row.getKey(), ','));
    }
    all.removeIf(row -> row.width() == 0);
    return new Sheet(new Origin(origin.name(), first), all, disguises.found(origin, first));
  }
}
