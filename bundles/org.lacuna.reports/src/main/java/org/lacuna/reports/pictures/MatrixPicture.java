package org.lacuna.reports.pictures;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.MatrixColumn;
import org.lacuna.model.MatrixRow;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.text.Words;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Point;

/**
 * A defining matrix as coloured cells with lines between its blocks. Labels appear as room allows.
 */
public record MatrixPicture(CompiledModel compiled) implements Picture {
  @Override
  public Point draw(Pen pen, Point space) {
    List<MatrixRow> rows = compiled.matrix().getRows();
    List<MatrixColumn> columns = compiled.matrix().getColumns();
    int left = pen.widest(sampled(compiled.rowLabels())) + 6;
    int title = pen.line() + 4;
    int tall = pen.widest(sampled(compiled.columnLabels())) + 6;
    int top = title + tall;
    int cell =
        Math.max(
            1,
            Math.min(
                3 * pen.line(),
                Math.min(
                    (space.x() - left) / columns.size(),
                    Math.max(5, (space.y() - top) / rows.size()))));
    int width = cell * columns.size();
    int height = cell * rows.size();
    pen.text(spoken(), 0, 0, pen.ink());
    pen.fill(left, top, width, height, pen.blend(pen.ink(), 0.05));
    int[] seenRows =
        IntStream.range(0, rows.size())
            .filter(
                r -> pen.shows(0, top + r * cell - pen.line(), left + width, cell + 2 * pen.line()))
            .toArray();
    int every = (pen.line() + cell - 3) / cell;
    for (int c = 0; c < columns.size(); c++) {
      if (!pen.shows(left + c * cell - pen.line(), 0, cell + 2 * pen.line(), top + height)) {
        continue;
      }
      MatrixColumn column = columns.get(c);
      int x = left + c * cell;
      for (int r : seenRows) {
        drawEntry(pen, column.getEntries(), r, x, top + r * cell, cell);
      }
      if (c > 0 && column.getBlock() != columns.get(c - 1).getBlock()) {
        pen.fill(x, top, 1, height, pen.blend(pen.ink(), 0.35));
      }
      if (c % every == 0) {
        pen.text(
            column.getLabel(), x + (cell - pen.line()) / 2, top - 4, Pen.Face.UPRIGHT, pen.muted());
      }
    }
    for (int r : seenRows) {
      if (r > 0 && rows.get(r).getBlock() != rows.get(r - 1).getBlock()) {
        pen.fill(left, top + r * cell, width, 1, pen.blend(pen.ink(), 0.35));
      }
      if (r % every == 0) {
        pen.text(
            rows.get(r).getLabel(),
            left - 6 - pen.width(rows.get(r).getLabel()),
            top + r * cell + (cell - pen.line()) / 2,
            pen.muted());
      }
    }
    return new Point(Math.max(left + width, pen.width(spoken())), top + height);
  }

  private static List<String> sampled(List<String> labels) {
    return labels.stream()
        .sorted(Comparator.comparingInt(label -> -label.length()))
        .limit(20)
        .toList();
  }

  private static void drawEntry(Pen pen, IntVector column, int row, int x, int y, int cell) {
    if (column.signum(row) == 0) {
      return;
    }
    int side = cell > 5 ? cell - 1 : cell;
    pen.fill(x, y, side, side, column.signum(row) > 0 ? pen.cool() : pen.warm());
    if (cell >= pen.line() && pen.width(column.get(row).toString()) < cell) {
      pen.centred(column.get(row).toString(), x + cell / 2, y + cell / 2, pen.paper());
    }
  }

  @Override
  public String spoken() {
    return Objects.toString(compiled.name(), "Matrix")
        + ": "
        + Words.count(compiled.matrix().getRows().size(), "row")
        + ", "
        + Words.count(compiled.matrix().getColumns().size(), "column");
  }
}
