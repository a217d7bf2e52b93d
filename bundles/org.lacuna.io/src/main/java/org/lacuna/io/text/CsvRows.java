package org.lacuna.io.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lacuna.model.files.InputException;
import org.lacuna.model.files.SourceText;

/** Splits CSV into rows of trimmed cells, whichever of the usual separators it has. */
public final class CsvRows {
  private static final Pattern HINT = Pattern.compile("\"?sep=(.)\"?\\n");

  private CsvRows() {}

  /** A row that is not empty, with the place where it starts. */
  public record Row(List<String> cells, int offset, char separator) {}

  /** The rows under one given separator. Spaces in a row count as one. */
  public static List<Row> read(SourceText source, char separator) {
    List<Row> rows = new ArrayList<>();
    for (Row row : split(source, Typography.plain(source.text()), 0, separator)) {
      rows.add(
          new Row(
              row.cells().stream().filter(cell -> separator != ' ' || !cell.isEmpty()).toList(),
              row.offset(),
              separator));
    }
    return rows;
  }

  public static List<Row> read(SourceText source) {
    String text =
        source
            .text()
            .replaceAll("[\\u00A0\\u202F\\u2009\\uFEFF\\u001A]", " ")
            .replace('−', '-')
            .replaceAll("(?m)(?<=^|[,;\\t])“|”(?=$|[,;\\t])", "\"");
    Matcher hint = HINT.matcher(text);
    int start = hint.lookingAt() ? hint.end() : 0;
    List<Row> best = List.of();
    InputException failure = null;
    for (char separator :
        start > 0
            ? hint.group(1).replaceAll("[\"\\n]", ",").toCharArray()
            : ";\t,|，".toCharArray()) {
      try {
        List<Row> rows = split(source, text, start, separator);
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
    int width =
        best.stream()
            .mapToInt(
                row ->
                    IntStream.range(0, row.cells().size())
                            .filter(c -> !row.cells().get(c).isEmpty())
                            .max()
                            .orElse(0)
                        + 1)
            .max()
            .orElse(0);
    return best.stream()
        .map(
            row ->
                new Row(
                    row.cells().subList(0, Math.min(width, row.cells().size())),
                    row.offset(),
                    row.separator()))
        .toList();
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

  private static List<Row> split(SourceText source, String text, int start, char separator) {
    List<Row> rows = new ArrayList<>();
    int at = start;
    try (CSVParser parser =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != ' ')
            .get()
            .parse(new StringReader(text.substring(start)))) {
      for (CSVRecord record : parser) {
        at = start + (int) record.getCharacterPosition();
        List<String> cells =
            record.stream()
                .map(cell -> Normalizer.normalize(cell.strip(), Normalizer.Form.NFC))
                .toList();
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          rows.add(new Row(cells, at, separator));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw source.error(
          rows.isEmpty() ? at : (text + "\n").indexOf('\n', at) + 1,
          "a quotation in this row is not closed, or text follows it; check the quotes");
    }
    return rows;
  }
}
