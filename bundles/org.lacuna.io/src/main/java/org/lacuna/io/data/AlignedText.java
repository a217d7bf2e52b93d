package org.lacuna.io.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lacuna.io.text.Row;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.text.Typography;

/**
 * Cuts text into cells where spaces align it, as R prints an {@code ftable}. A column ends where
 * every line has a space. That may also cut a label with a space in it, so the pieces are joined
 * again by what the row variables' names and the first row of data show.
 */
final class AlignedText {
  private AlignedText() {}

  /** The rows, if the text is of this kind. */
  static Optional<List<Row>> read(SourceText source) {
    List<String> lines = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    String[] all = Typography.plain(source.text()).split("\n", -1);
    for (int i = 0; i < all.length; i++) {
      if (!all[i].isBlank()) {
        lines.add(all[i]);
        numbers.add(i + 1);
      }
    }
    if (lines.size() < 3
        || source.text().contains("\t")
        || !Counts.isNumeric(lines.get(lines.size() - 1).strip().replaceFirst("^.* ", ""))) {
      return Optional.empty();
    }
    BitSet used = new BitSet();
    for (String line : lines) {
      for (Matcher word = Pattern.compile("\"[^\"]*+\"|\\S++").matcher(line); word.find(); ) {
        used.set(word.start(), word.end());
      }
    }
    List<Integer> starts = new ArrayList<>();
    for (int at = used.nextSetBit(0); at >= 0; at = used.nextSetBit(used.nextClearBit(at))) {
      starts.add(at);
    }
    // The line that names the row variables is the first that starts at the left edge and ends
    // before the counts.
    int names = 1;
    while (names < lines.size() - 1
        && (cell(lines.get(names), starts, 0).isEmpty()
            || !cell(lines.get(names), starts, starts.size() - 1).isEmpty())) {
      names++;
    }
    if (names == lines.size() - 1) {
      return Optional.empty();
    }
    List<Integer> joined = join(starts, lines.get(names), lines.get(names + 1));
    List<Row> rows = new ArrayList<>();
    for (int r = 0; r < lines.size(); r++) {
      String line = lines.get(r);
      rows.add(
          new Row(
              IntStream.range(0, joined.size()).mapToObj(c -> cell(line, joined, c)).toList(),
              numbers.get(r),
              ' '));
    }
    return Optional.of(rows);
  }

  /**
   * Labels are set flush left under their variable's name, and counts flush right under their
   * levels.
   */
  private static List<Integer> join(List<Integer> starts, String names, String firstData) {
    int lastName = 0;
    for (int c = 0; c < starts.size(); c++) {
      lastName =
          cell(names, starts, c).isEmpty() && !isLabelIn(firstData, starts, c) ? lastName : c;
    }
    List<Integer> joined = new ArrayList<>();
    for (int c = 0; c < starts.size(); c++) {
      boolean begins =
          c <= lastName
              ? c == 0
                  || (!cell(names, starts, c).isEmpty() && !cell(firstData, starts, c).isEmpty())
              : c <= lastName + 2 || !cell(firstData, starts, c - 1).isEmpty();
      if (begins) {
        joined.add(starts.get(c));
      }
    }
    return joined;
  }

  private static boolean isLabelIn(String line, List<Integer> starts, int column) {
    return !cell(line, starts, column).isEmpty() && !Counts.isNumeric(cell(line, starts, column));
  }

  private static String cell(String line, List<Integer> starts, int column) {
    int end =
        column + 1 < starts.size()
            ? Math.min(line.length(), starts.get(column + 1))
            : line.length();
    String text = line.substring(Math.min(end, starts.get(column)), end).strip();
    return Row.cleaned(text.replaceFirst("^\"(.*)\"$", "$1"));
  }
}
