package org.lacuna.io.matrices;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.io.text.CsvRows;
import org.lacuna.io.text.Origin;
import org.lacuna.io.text.Row;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.text.Typography;
import org.lacuna.model.text.Words;

/**
 * A matrix in CSV with a title, a header or row labels. Labels are whatever is not a number, and a
 * note says which were taken so.
 */
public final class LabelledMatrix {
  /** A number in any notation is never a label, so that no entry is dropped in silence. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+(=$€£']?+[.,]?+\\d[\\d.,/ ]*+([eE][-+]?+\\d++)?+[-L%)]?+");

  private LabelledMatrix() {}

  private static boolean isLabel(String cell) {
    return !NUMBER.matcher(cell).matches();
  }

  static List<IntVector> read(SourceText source, Consumer<Assumption> notes) {
    List<Row> rows =
        new ArrayList<>(
            CsvRows.read(new SourceText(source.name(), Typography.plain(source.text()))));
    if (rows.stream().allMatch(row -> row.cells().size() == 1)) {
      rows = new ArrayList<>(CsvRows.read(source, ' '));
    }
    return read(Origin.of(source), rows, notes);
  }

  /** The same for the rows of a workbook. */
  public static List<IntVector> read(Origin source, List<Row> rows, Consumer<Assumption> notes) {
    int headers = 0;
    boolean corner = false;
    while (headers < rows.size() && isHeader(rows.get(headers).numbers())) {
      corner = rows.get(headers++).cells().get(0).isEmpty();
    }
    // R and pandas number the rows and columns, and leave the corner empty.
    if (headers < rows.size() && rows.get(headers).cells().get(0).isEmpty() && !corner) {
      corner = true;
      headers++;
    }
    List<Row> body = rows.subList(headers, rows.size());
    int skipped = corner || body.stream().allMatch(row -> isLabel(row.numbers().get(0))) ? 1 : 0;
    List<IntVector> matrix = new ArrayList<>();
    for (Row row : body) {
      List<BigInteger> entries = new ArrayList<>();
      for (int c = skipped; c < row.numbers().size(); c++) {
        if (row.merged().containsKey(c)) {
          throw source.error(
              row.line(), c, "is merged with others; give each entry a cell of its own");
        }
        String cell = row.numbers().get(c);
        entries.add(
            MatrixTokens.whole(cell)
                .orElseThrow(() -> source.error(row.line(), MatrixTokens.notWhole(cell))));
      }
      matrix.add(IntVector.of(entries));
      if (entries.size() != matrix.get(0).size()) {
        throw source.error(row.line(), BareMatrix.ragged(IntVector.of(entries), matrix.get(0)));
      }
    }
    if (matrix.isEmpty() || matrix.get(0).size() == 0) {
      throw source.error(1, "there is no matrix here; write its rows of whole numbers");
    }
    if (headers + skipped > 0) {
      String lines = headers == 0 ? "" : "the first " + (headers == 1 ? "row" : headers + " rows");
      notes.accept(
          Assumption.Kind.LAYOUT.at(
              source.place(1),
              lines
                  + (headers > 0 && skipped > 0 ? " and " : "")
                  + (skipped > 0 ? "the first column" : "")
                  + " taken as labels, which leaves "
                  + Words.count(matrix.size(), "row")
                  + " of "
                  + matrix.get(0).size()));
    }
    return matrix;
  }

  private static boolean isHeader(List<String> cells) {
    return cells.stream().skip(cells.size() > 1 ? 1 : 0).allMatch(LabelledMatrix::isLabel);
  }
}
