package org.lacuna.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.lacuna.engine.run.LimitException;
import org.lacuna.model.files.InputException;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.terms.Words;

/**
 * Reads one sheet of an .xlsx file as CSV with a line for each of its rows, so that a message names
 * the row that Excel shows.
 */
public final class Spreadsheet {
  private static final int MAX_ROWS = 1 << 20;
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)yy|mmm|dd|[md][-/.][md]");

  private Spreadsheet() {}

  /** The text of a data file, which is a spreadsheet or else is decoded as any text is. */
  public static SourceText textOf(
      String name,
      byte[] bytes,
      Optional<String> sheet,
      Optional<Charset> encoding,
      Consumer<String> notes) {
    if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          name,
          1,
          1,
          "this is an old Excel file, or one with a password; save it as .xlsx without one, or as CSV");
    }
    if (isWorkbook(bytes)) {
      return open(name, bytes, book -> text(name, choose(name, book, sheet, notes), notes));
    }
    if (sheet.isPresent()) {
      throw new InputException(
          name, 1, 1, "this is no .xlsx file, so it has no sheets; leave out --sheet");
    }
    return SourceText.decode(name, bytes, encoding, notes);
  }

  /** The names of a file's sheets. A text file has none. */
  public static List<String> sheets(String name, byte[] bytes) {
    return isWorkbook(bytes)
        ? open(name, bytes, book -> book.getSheets().map(Sheet::getName).toList())
        : List.of();
  }

  private static boolean isWorkbook(byte[] bytes) {
    return startsWith(bytes, 'P', 'K', 3, 4);
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 255) == mark[i]);
  }

  private interface Use<T> {
    T of(ReadableWorkbook book) throws IOException;
  }

  private static <T> T open(String name, byte[] bytes, Use<T> use) {
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false))) {
      return use.of(book);
    } catch (InputException | LimitException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          name, 1, 1, "this is no .xlsx file, or a damaged one; save it again as .xlsx or as CSV");
    }
  }

  private static Sheet choose(
      String name, ReadableWorkbook book, Optional<String> wanted, Consumer<String> notes)
      throws IOException {
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : book.getSheets().toList()) {
      if (wanted.filter(sheet.getName()::equalsIgnoreCase).isPresent()) {
        return sheet;
      }
      try (Stream<Row> rows = sheet.openStream()) {
        if (rows.anyMatch(row -> row.getFirstNonEmptyCell().isPresent())) {
          filled.add(sheet);
        }
      }
    }
    String names = Words.some(filled.stream().map(Sheet::getName).toList());
    if (filled.isEmpty()) {
      throw new InputException(name, 1, 1, "every sheet is empty; check that it is the right file");
    }
    if (wanted.isPresent()) {
      throw new InputException(
          name, 1, 1, "there is no sheet '" + wanted.get() + "'; name one of " + names);
    }
    Sheet first =
        filled.stream()
            .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
            .findFirst()
            .orElse(filled.get(0));
    if (filled.size() > 1) {
      notes.accept(
          new SourceText(name, "")
              .note(
                  0,
                  "of the sheets "
                      + names
                      + ", '"
                      + first.getName()
                      + "' is read; choose another with --sheet"));
    }
    return first;
  }

  private static SourceText text(String name, Sheet sheet, Consumer<String> notes)
      throws IOException {
    List<List<String>> lines = new ArrayList<>();
    int first = Integer.MAX_VALUE;
    int width = 0;
    int hidden = 0;
    long size = 0;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        List<String> cells = new ArrayList<>();
        for (int c = 0; c < row.getCellCount(); c++) {
          String text = row.getOptionalCell(c).map(cell -> text(name, cell)).orElse("");
          cells.add(text);
          size += text.length() + 1;
          first = text.isBlank() ? first : Math.min(first, c);
          width = text.isBlank() ? width : Math.max(width, c + 1);
        }
        if (size > SourceText.MAX_BYTES
            || row.getRowNum() > MAX_ROWS
            || (long) width * row.getRowNum() > SourceText.MAX_BYTES) {
          throw new LimitException(
              name
                  + ":"
                  + row.getRowNum()
                  + ":1: the sheet passes the limit of 64 MB of text; sum its rows first");
        }
        lines.addAll(
            Collections.nCopies(Math.max(0, row.getRowNum() - 1 - lines.size()), List.of()));
        lines.add(cells);
        hidden += row.isHidden() ? 1 : 0;
      }
    }
    StringBuilder csv = new StringBuilder();
    for (List<String> cells : lines) {
      for (int c = first; c < width && !cells.isEmpty(); c++) {
        csv.append(c > first ? ",\"" : "\"")
            .append(
                c < cells.size()
                    ? cells.get(c).replace("\"", "\"\"").replaceAll("\\p{Cntrl}", " ")
                    : "")
            .append('"');
      }
      csv.append('\n');
    }
    SourceText source = new SourceText(name, csv.toString());
    if (hidden > 0) {
      notes.accept(
          source.note(
              0,
              "the sheet has "
                  + Words.count(hidden, "hidden row")
                  + ", read like the others; delete what is not meant"));
    }
    return source;
  }

  private static String text(String name, Cell cell) {
    Object value = cell.getValue();
    if (cell.getType() == CellType.FORMULA && (value == null || cell.getRawValue() == null)) {
      throw new InputException(
          name,
          cell.getAddress().getRow() + 1,
          cell.getColumnIndex() + 1,
          "this formula has no saved value; open the file in a spreadsheet, and save it again");
    }
    if (!(value instanceof BigDecimal number)) {
      return value == null ? "" : value.toString();
    }
    String format = cell.getDataFormatString();
    if (cell.getType() == CellType.NUMBER && format != null && DATE_FORMAT.matcher(format).find()) {
      return cell.asDate().toLocalDate().toString();
    }
    return Math.abs(number.scale()) > 400
        ? number.toString()
        : number.stripTrailingZeros().toPlainString();
  }
}
