package org.lacuna.io.imports;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.model.files.InputException;
import org.lacuna.model.files.SourceText;

/** Reads a matrix that is only numbers: CSV, or what Macaulay2, Sage, R or GAP print or take. */
final class BareMatrix {
  private static final Pattern R_LABEL = Pattern.compile("\\[ *(?:\\d+,|,\\d+)\\]");
  private static final Pattern R_CALL =
      Pattern.compile("matrix\\(\\s*c\\(([^()]*+)\\)([^()]*+)\\)");
  private static final Pattern R_SIZE = Pattern.compile("(?:(nrow|ncol)\\s*=\\s*)?(\\d{1,6})");
  private static final Pattern INNERMOST =
      Pattern.compile("[\\[{(|]([^\\[\\]{}()|\\n]*+(?:\\n[^\\[\\]{}()|\\n]*+){0,2000}+)[\\]})|]");

  /** Prompts, and the type that Macaulay2 prints with its exponents on the line above. */
  private static final Pattern PROMPT =
      Pattern.compile(
          "(?m)^[ \\t]*+(?:\\d++ ++\\d++ *+(?=\\Ro\\d++ : )|o\\d+ : .*|[io]\\d+ [:=]|sage:|gap>|>)");

  private static final Pattern LOOSE_NUMBER = Pattern.compile("(?<![\\w^])\\d++");

  private BareMatrix() {}

  static List<IntVector> read(SourceText source) {
    String text = blank(Tokens.plain(source.text()), PROMPT);
    Matcher call = R_CALL.matcher(text);
    List<int[]> rows = new ArrayList<>();
    if (call.find()) {
      return fromR(source, text, call);
    }
    if (R_LABEL.matcher(text).find()) {
      if (text.indexOf("[1,]") != text.lastIndexOf("[1,]")) {
        throw source.error(
            text.lastIndexOf("[1,]"),
            "R has wrapped this matrix; print it again after options(width = 10000)");
      }
      text = blank(text, R_LABEL);
    } else {
      INNERMOST
          .matcher(text)
          .results()
          .forEach(row -> rows.add(new int[] {row.start(1), row.end(1)}));
      checkBrackets(source, text);
      Matcher loose = LOOSE_NUMBER.matcher(blank(text, INNERMOST));
      if (!rows.isEmpty() && loose.find()) {
        throw source.error(
            loose.start(),
            "this number is outside the bracketed rows; put each row in brackets and leave out sizes, or use no brackets");
      }
    }
    boolean byLines = rows.isEmpty();
    if (byLines) {
      Pattern.compile("(?m)^.*\\d.*$")
          .matcher(text)
          .results()
          .forEach(line -> rows.add(new int[] {line.start(), line.end()}));
    }
    if (byLines && text.chars().anyMatch(Character::isLetter) || text.contains("\"")) {
      return withLabels(source);
    }
    List<IntVector> matrix = new ArrayList<>();
    for (int[] row : rows) {
      matrix.add(numbers(source, text, row[0], row[1]));
    }
    return rectangular(source, matrix, i -> rows.get(i)[0]);
  }

  private static void checkBrackets(SourceText source, String text) {
    if (text.chars().map(c -> "[{(".indexOf(c) >= 0 ? 1 : "]})".indexOf(c) >= 0 ? -1 : 0).sum() != 0
        || text.chars().filter(c -> c == '|').count() % 2 != 0) {
      throw source.error(
          text.length(), "the brackets do not match; check that the whole matrix was pasted");
    }
  }

  private static String blank(String text, Pattern pattern) {
    return pattern.matcher(text).replaceAll(found -> " ".repeat(found.group().length()));
  }

  private static IntVector numbers(SourceText source, String text, int from, int to) {
    List<BigInteger> entries = new ArrayList<>();
    for (MatchResult word :
        Pattern.compile("[^\\s,;]++").matcher(text).region(from, to).results().toList()) {
      entries.add(
          whole(word.group()).orElseThrow(() -> notWhole(source, word.start(), word.group())));
    }
    if (Pattern.compile("[,;] *[,;] *[-0-9]|^ *[,;]").matcher(text).region(from, to).find()) {
      throw source.error(from, "an entry of this row is empty; write 0 for it");
    }
    return IntVector.of(entries);
  }

  private static Optional<BigInteger> whole(String word) {
    return word.matches("[-+]?+[0-9]{1,10000}+(\\.0*+|L)?+")
        ? Optional.of(new BigInteger(word.replaceFirst("[.L].*", "")))
        : Optional.empty();
  }

  /** A number in any notation is never a label, so that no entry is dropped in silence. */
  private static boolean isLabel(String cell) {
    return !cell.matches("[-+(]?+[.,]?+\\d[\\d.,/ ]*+([eE][-+]?+\\d++)?+[-L%)]?+");
  }

  private static InputException notWhole(SourceText source, int at, String word) {
    return source.error(
        at,
        "'"
            + word.substring(0, Math.min(40, word.length()))
            + "' is not a whole number; write the matrix with whole numbers only");
  }

  /** CSV with a header, with row labels, or with both. Labels are whatever is not a number. */
  private static List<IntVector> withLabels(SourceText source) {
    List<CsvRows.Row> rows = new ArrayList<>(CsvRows.read(source));
    boolean named = false;
    while (!rows.isEmpty()
        && rows.get(0).cells().stream()
            .skip(rows.get(0).cells().size() > 1 ? 1 : 0)
            .allMatch(BareMatrix::isLabel)) {
      named = rows.remove(0).cells().get(0).isEmpty();
    }
    int skipped = named || rows.stream().allMatch(row -> isLabel(row.cells().get(0))) ? 1 : 0;
    if (!rows.isEmpty() && rows.get(0).cells().get(0).isEmpty()) {
      rows.remove(0);
      skipped = 1;
    }
    int first = skipped;
    return rectangular(
        source,
        rows.stream()
            .map(
                row ->
                    IntVector.of(
                        row.cells().stream()
                            .skip(first)
                            .map(
                                cell ->
                                    whole(cell)
                                        .orElseThrow(() -> notWhole(source, row.offset(), cell)))
                            .toList()))
            .toList(),
        i -> rows.get(i).offset());
  }

  private static List<IntVector> fromR(SourceText source, String text, Matcher call) {
    IntVector entries = numbers(source, text, call.start(1), call.end(1));
    Matcher size = R_SIZE.matcher(call.group(2));
    int stated = size.find() ? Integer.parseInt(size.group(2)) : 0;
    if (stated == 0 || entries.size() == 0 || entries.size() % stated != 0) {
      throw source.error(
          call.start(2),
          "the " + entries.size() + " entries do not fill a matrix of this size; give nrow");
    }
    int rows = "ncol".equals(size.group(1)) ? entries.size() / stated : stated;
    int columns = entries.size() / rows;
    boolean byRow = call.group(2).matches("(?s).*byrow\\s*=\\s*T.*");
    return IntStream.range(0, rows)
        .mapToObj(
            r ->
                entries.select(
                    IntStream.range(0, columns)
                        .map(c -> byRow ? r * columns + c : c * rows + r)
                        .toArray()))
        .toList();
  }

  private static List<IntVector> rectangular(
      SourceText source, List<IntVector> rows, IntUnaryOperator offset) {
    if (rows.isEmpty() || rows.get(0).size() == 0) {
      throw source.error(0, "there is no matrix here; write its rows of whole numbers");
    }
    for (int r = 1; r < rows.size(); r++) {
      if (rows.get(r).size() != rows.get(0).size()) {
        throw source.error(
            offset.applyAsInt(r),
            "this row has "
                + rows.get(r).size()
                + " entries, and the first has "
                + rows.get(0).size()
                + "; give all rows the same length");
      }
    }
    return rows;
  }
}
