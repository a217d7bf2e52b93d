package org.lacuna.reports.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.model.text.Words;
import org.lacuna.reports.drawing.Colour;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Point;

/** A section of a report: its heading, its sentences, and its grids side by side. */
public record SectionPicture(Report.Section section, Spotlight spotlight) implements Picture {
  private static final int MAX_ROWS = 500;
  private static final int PAD = 5;

  public SectionPicture(Report.Section section) {
    this(section, new Spotlight());
  }

  @Override
  public Point draw(Pen pen, Point space) {
    int y =
        section.heading().isEmpty()
            ? 0
            : 4 + pen.paragraph(section.heading(), 0, space.x(), Pen.Face.BOLD, pen.ink());
    int widest =
        Math.min(
            space.x(),
            Math.max(pen.width(section.heading(), Pen.Face.BOLD), pen.widest(section.lines())));
    for (String line : section.lines()) {
      int indent = line.startsWith("  ") ? pen.line() : 0;
      y +=
          pen.shifted(
              indent,
              y,
              () -> pen.paragraph(line, 0, space.x() - indent, Pen.Face.PLAIN, pen.ink()));
    }
    if (section.figure().isPresent()) {
      Point taken = pen.shifted(0, y, () -> section.figure().orElseThrow().draw(pen, space));
      y += taken.y() + (section.grids().isEmpty() ? 0 : pen.line() / 2);
      widest = Math.max(widest, taken.x());
    }
    int x = 0;
    Point size = new Point(widest, y);
    for (Grid grid : section.grids()) {
      List<List<String>> all = grid.withLabels();
      List<List<String>> rows = all.subList(0, Math.min(all.size(), MAX_ROWS + 1));
      int[] widths = widths(pen, grid, rows);
      int width = Math.max(Arrays.stream(widths).sum(), pen.width(grid.title()));
      if (x > 0 && x + width > space.x()) {
        x = 0;
        y = size.y() + pen.line() / 2;
      }
      int height = drawGrid(pen, grid, rows, widths, new Point(x, y)) - y;
      size = new Point(Math.max(size.x(), x + width), Math.max(size.y(), y + height));
      x += width + pen.line();
    }
    return size;
  }

  private static int[] widths(Pen pen, Grid grid, List<List<String>> rows) {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(c -> pen.widest(rows.stream().map(row -> shown(row.get(c))).toList()) + 2 * PAD)
            .toArray();
    if (!grid.rowLabels().isEmpty()) {
      for (int c = 1; c < widths.length; c++) {
        widths[c] = Math.max(widths[c], pen.line() + PAD);
      }
    }
    return widths;
  }

  private static String shown(String text) {
    return text.equals("1/2") ? "½" : text;
  }

  /** Returns the height at which it ends. */
  private int drawGrid(Pen pen, Grid grid, List<List<String>> rows, int[] widths, Point corner) {
    int high = pen.line() + 3;
    int y = corner.y() + (grid.title().isEmpty() ? 0 : high);
    pen.text(grid.title(), corner.x(), corner.y(), pen.muted());
    boolean labelled = !grid.rowLabels().isEmpty();
    for (int r = 0; r < rows.size(); r++, y += high) {
      for (int c = 0, x = corner.x(); c < widths.length; x += widths[c++]) {
        String text = shown(rows.get(r).get(c));
        boolean label = r == 0 || (labelled && c == 0);
        boolean empty = Grid.isBlank(text);
        if (labelled && !label) {
          drawCell(pen, grid, r - 1, c - 1, new Point(x, y), new Point(widths[c], high));
        }
        pen.text(
            text,
            labelled
                ? x + (widths[c] - pen.width(text)) / (c == 0 ? 1 : 2) - (c == 0 ? PAD : 0)
                : x,
            y + 1,
            label || (labelled && empty) ? pen.muted() : pen.ink());
      }
    }
    if (grid.cells().size() <= MAX_ROWS) {
      return y;
    }
    pen.text(
        "and "
            + Words.count(grid.cells().size() - MAX_ROWS, "more row")
            + ", which an export holds",
        corner.x(),
        y,
        pen.muted());
    return y + high;
  }

  private void drawCell(Pen pen, Grid grid, int row, int column, Point corner, Point size) {
    int key = grid.clues().map(clues -> clues.keys().get(row).get(column)).orElse(-1);
    pen.fill(
        corner.x(),
        corner.y(),
        size.x() - 1,
        size.y() - 1,
        shade(pen, spotlight.lights(key) ? 0.8 : grid.heatAt(row, column)));
    grid.clues().ifPresent(clues -> spotlight.draw(pen, clues, key, corner, size));
  }

  private static Colour shade(Pen pen, double heat) {
    return heat == 0
        ? pen.blend(pen.ink(), 0.05)
        : pen.blend(heat < 0 ? pen.warm() : pen.cool(), 0.06 + 0.42 * Math.abs(heat));
  }

  @Override
  public String spoken() {
    return section.heading()
        + ". "
        + String.join(" ", section.lines())
        + section.figure().map(Picture::spoken).orElse("")
        + section.grids().stream()
            .limit(20)
            .map(grid -> grid.title() + " " + grid.cells().stream().limit(20).toList())
            .collect(Collectors.joining(". "));
  }
}
