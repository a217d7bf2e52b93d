package org.lacuna.io.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.InputException;
import org.lacuna.model.text.Typography;

/** Splits CSV into rows of trimmed cells, whichever of the usual separators it has. */
public final class CsvRows implements Iterator<Row> {
  private static final Pattern HINT = Pattern.compile("\"?sep=(.)\"?\\n");
  private static final String SPACES = "\u00A0\u202F\u2009\uFEFF\u001A";
  private static final Pattern CURLY =
      Pattern.compile("(?m)(?<=^|[,;\\t])“((?:[^“”]++|“[^“”]*+”)*+)”(?=$|[,;\\t])");

  private final Origin origin;
  private final char separator;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private @Nullable Row next;

  /**
   * The rows of a text that comes in pieces of whole lines. Spaces in a row count as one separator.
   */
  public CsvRows(Origin origin, Iterator<String> pieces, char separator) {
    this.origin = origin;
    this.separator = separator;
    try {
      this.parser =
          CSVFormat.RFC4180
              .builder()
              .setDelimiter(separator)
              .setIgnoreSurroundingSpaces(separator != ' ')
              .get()
              .parse(new Pieces(pieces));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    this.records = parser.iterator();
  }

  /** The rows under one given separator. */
  public static List<Row> read(SourceText source, char separator) {
    return split(source, source.text(), separator);
  }

  public static List<Row> read(SourceText source) {
    Matcher hint = HINT.matcher(source.text());
    boolean isHinted = hint.lookingAt();
    String text = isHinted ? source.text().substring(hint.end() - 1) : source.text();
    String separators = isHinted ? hint.group(1).replaceAll("[\"\\n]", ",") : ";\t,|，";
    List<Row> best = List.of();
    InputException failure = null;
    for (char separator : separators.toCharArray()) {
      try {
        List<Row> rows =
            best.isEmpty() || text.indexOf(separator) >= 0 ? split(source, text, separator) : best;
        if (best.isEmpty() || evenness(rows) > evenness(best)) {
          best = rows;
        }
      } catch (InputException e) {
        failure = e;
      }
    }
    if (failure != null && evenness(best) == 0) {
      throw failure;
    }
    int width = best.stream().mapToInt(Row::width).max().orElse(0);
    return best.stream().map(row -> row.cutTo(width)).toList();
  }

  /** How many rows have the most common number of cells, if that is more than one. */
  private static long evenness(List<Row> rows) {
    return rows.stream()
        .filter(row -> row.cells().size() > 1)
        .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()))
        .values()
        .stream()
        .max(Long::compare)
        .orElse(0L);
  }

  private static List<Row> split(SourceText source, String text, char separator) {
    List<Row> rows = new ArrayList<>();
    new CsvRows(Origin.of(source), List.of(text).iterator(), separator).forEachRemaining(rows::add);
    return rows;
  }

  @Override
  public boolean hasNext() {
    while (next == null) {
      long line = parser.getCurrentLineNumber() + 1;
      try {
        if (!records.hasNext()) {
          return false;
        }
      } catch (UncheckedIOException e) {
        throw origin.error(
            line, "a quotation in this row is not closed, or text follows it; check the quotes");
      }
      String[] cells = records.next().values();
      for (int c = 0; c < cells.length; c++) {
        cells[c] = Row.cleaned(cells[c]);
      }
      List<String> all = Arrays.asList(cells);
      Row row =
          new Row(
              separator == ' ' ? all.stream().filter(cell -> !cell.isEmpty()).toList() : all,
              line,
              separator);
      next = row.width() > 0 ? row : null;
    }
    return true;
  }

  @Override
  public Row next() {
    Row row = hasNext() ? next : null;
    if (row == null) {
      throw new NoSuchElementException();
    }
    next = null;
    return row;
  }

  /** The pieces one after another, with what a word processor has done to them undone. */
  private final class Pieces extends Reader {
    private final Iterator<String> pieces;
    private String piece = "";
    private int at;

    Pieces(Iterator<String> pieces) {
      this.pieces = pieces;
    }

    @Override
    public int read(char[] into, int from, int most) {
      while (at == piece.length()) {
        if (!pieces.hasNext()) {
          return -1;
        }
        piece = plain(pieces.next());
        at = 0;
      }
      int count = Math.min(most, piece.length() - at);
      piece.getChars(at, at + count, into, from);
      at += count;
      return count;
    }

    private String plain(String text) {
      if (separator == ' ') {
        return Typography.plain(text);
      }
      String spaced = text;
      for (char space : SPACES.toCharArray()) {
        spaced = spaced.replace(space, ' ');
      }
      boolean isCurly = text.indexOf('“') >= 0 || text.indexOf('”') >= 0;
      return (isCurly ? CURLY.matcher(spaced).replaceAll("\"$1\"") : spaced).replace('−', '-');
    }

    @Override
    public void close() {
      // Whoever opened the file closes it.
    }
  }
}
