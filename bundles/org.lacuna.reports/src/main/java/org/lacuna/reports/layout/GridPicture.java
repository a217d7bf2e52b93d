package org.lacuna.reports.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.model.text.Words;
import org.lacuna.reports.drawing.Colour;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Point;
import org.lacuna.reports.drawing.Spot;

/**
 * A grid with its numbers aligned on the decimal point. On a screen it can be sorted, and its
 * headings stay in view.
 */
public final class GridPicture {
  private static final int MOST_ROWS_IN_A_FILE = 500;
  private static final int MOST_ROWS = 20_000;
  private static final int MOST_ROWS_WRAPPED = 300;
  private static final int NARROWEST_WRAPPED = 300;
  private static final int MEASURED = 40;
  private static final int PAD = 6;

  private final Grid grid;
  private final Spotlight spotlight;
  private final BiPredicate<Integer, Integer> isMarked;
  private final List<List<String>> rows;
  private final int labels;
  private List<Integer> order;
  private int sortedBy = -1;
  private boolean isDescending;
  private List<ColumnLayout> columns = List.of();
  private Object measuredFor = "";

  /** The lines of the cells in the last column that are too long for one, by their rows. */
  private final Map<Integer, List<String>> wrapped = new HashMap<>();

  /** The heading of a column, which sorts by it. */
  public record Heading(GridPicture table, int column) implements Spot {}

  /** For numbers, {@code fraction} is the width from the decimal point on. */
  private record ColumnLayout(int width, boolean isNumeric, int fraction) {}

  /** Marks go by the rows and columns of the grid's cells. */
  GridPicture(Grid grid, Spotlight spotlight, BiPredicate<Integer, Integer> isMarked) {
    this.grid = grid;
    this.spotlight = spotlight;
    this.isMarked = isMarked;
    this.rows = grid.withLabels();
    this.labels = grid.rowLabels().isEmpty() ? 0 : 1;
    this.order = IntStream.range(0, grid.cells().size()).boxed().toList();
  }

  private List<String> column(int column) {
    return rows.stream().skip(1).map(row -> row.get(column)).toList();
  }

  /** Upwards at first, then downwards, and the third time as it was. */
  public void sortBy(int column) {
    boolean isAgain = sortedBy == column;
    sortedBy = isAgain && isDescending ? -1 : column;
    isDescending = isAgain && !isDescending;
    order = new ArrayList<>(IntStream.range(0, order.size()).boxed().toList());
    if (sortedBy >= 0) {
      order
          .subList(0, order.size() - grid.totals())
          .sort(ShownNumber.order(column(column), isDescending));
    }
  }

  /** Its texts in the order in which they are shown. */
  Grid sorted() {
    return sortedBy < 0
        ? grid
        : new Grid(
            grid.title(),
            grid.columnLabels(),
            labels == 0 ? List.of() : order.stream().map(grid.rowLabels()::get).toList(),
            order.stream().map(grid.cells()::get).toList(),
            List.of(),
            grid.corner());
  }

  private static String shown(String text) {
    return text.equals("1/2") ? "½" : text;
  }

  /** Only the longest texts are measured. */
  private static int widest(Pen pen, Stream<String> texts) {
    return pen.widest(
        texts
            .distinct()
            .sorted(Comparator.comparingInt(text -> -text.length()))
            .limit(MEASURED)
            .toList());
  }

  private void measure(Pen pen) {
    columns = new ArrayList<>();
    for (int c = 0; c < rows.get(0).size(); c++) {
      List<String> texts = column(c).stream().map(GridPicture::shown).distinct().toList();
      // The cells of a table of whole numbers, signs or ranges are centred.
      boolean isNumeric =
          c >= labels
              && ShownNumber.fill(texts)
              && (labels == 0 || texts.stream().anyMatch(text -> text.length() > 2));
      int fraction =
          isNumeric
              ? widest(pen, texts.stream().map(text -> text.substring(ShownNumber.pointOf(text))))
              : 0;
      int own =
          fraction
              + widest(
                  pen,
                  texts.stream()
                      .map(
                          text -> isNumeric ? text.substring(0, ShownNumber.pointOf(text)) : text));
      int heading = widest(pen, rows.get(0).get(c).lines());
      columns.add(
          new ColumnLayout(
              Math.max(pen.line() + PAD, Math.max(own, heading) + (labels == 0 ? 3 : 2) * PAD),
              isNumeric,
              fraction));
    }
  }

  /** In a short list, the last column is wrapped to the room that the others leave. */
  private void wrap(Pen pen, int room) {
    wrapped.clear();
    int last = columns.size() - 1;
    if (last < 1
        || labels > 0
        || order.size() > MOST_ROWS_WRAPPED
        || columns.get(last).isNumeric()) {
      return;
    }
    int width =
        Math.max(
            NARROWEST_WRAPPED,
            room - columns.subList(0, last).stream().mapToInt(ColumnLayout::width).sum());
    if (columns.get(last).width() > width) {
      column(last)
          .forEach(
              text ->
                  wrapped.put(wrapped.size(), pen.wrapped(text, width - 2 * PAD, Pen.Face.PLAIN)));
      columns.set(
          last,
          new ColumnLayout(
              Math.max(
                  width, 2 * PAD + widest(pen, wrapped.values().stream().flatMap(List::stream))),
              false,
              0));
    }
  }

  /** Lays it out for the width of a page, which it may exceed, and returns its own. */
  int fit(Pen pen, int room) {
    List<Object> conditions = List.of(pen.metrics(), order.size() > MOST_ROWS_WRAPPED ? 0 : room);
    if (!conditions.equals(measuredFor)) {
      measuredFor = conditions;
      measure(pen);
      wrap(pen, room);
    }
    return width(pen);
  }

  private int width(Pen pen) {
    return Math.max(pen.width(grid.title()), columns.stream().mapToInt(ColumnLayout::width).sum());
  }

  private int height(Pen pen, int row) {
    return 3 + pen.line() * wrapped.getOrDefault(row, List.of("")).size();
  }

  /** Once it is fitted, draws it with its top left corner at a place, and returns its height. */
  int draw(Pen pen, Point corner) {
    int width = width(pen);
    int high = pen.line() + 3;
    int top = corner.y() + (grid.title().isEmpty() ? 0 : high);
    int head =
        3
            + pen.line()
                * rows.get(0).stream()
                    .mapToInt(text -> (int) text.lines().count())
                    .reduce(1, Math::max);
    int count = Math.min(order.size(), pen.isScreen() ? MOST_ROWS : MOST_ROWS_IN_A_FILE);
    pen.text(grid.title(), corner.x(), corner.y(), pen.muted());
    pen.glue(grid.title().isEmpty() ? "" : "\n");
    int bottom =
        top + head + order.subList(0, count).stream().mapToInt(row -> height(pen, row)).sum();
    int stuck = Math.min(pen.visibleTop(), bottom - head - high);
    if (stuck <= top) {
      drawHeadings(pen, new Point(corner.x(), top), head);
    }
    int y = top + head;
    for (int row : order.subList(0, count)) {
      if (pen.shows(corner.x(), y, width, height(pen, row))) {
        drawRow(pen, row, new Point(corner.x(), y), height(pen, row));
      }
      y += height(pen, row);
    }
    if (stuck > top) {
      pen.fill(corner.x(), stuck, width, head, pen.paper());
      pen.spot(corner.x(), stuck - high, width, head + high, new Spot.Cover());
      drawHeadings(pen, new Point(corner.x(), stuck), head);
    }

    if (count < order.size()) {
      pen.text(
          "and " + Words.count(order.size() - count, "more row") + ", which an export holds",
          corner.x(),
          bottom,
          pen.muted());
      bottom += high;
    }
    return bottom - corner.y();
  }

  private void drawHeadings(Pen pen, Point corner, int height) {
    int x = corner.x();
    for (int c = 0; c < columns.size(); c++) {
      ColumnLayout column = columns.get(c);
      List<String> lines = rows.get(0).get(c).lines().toList();
      pen.glue(c == 0 ? "" : "\t");
      for (int i = 0; i < lines.size(); i++) {
        int room = column.width() - pen.width(lines.get(i));
        pen.glue(i == 0 ? "" : " ");
        pen.text(
            lines.get(i),
            x + (column.isNumeric() || c < labels ? room - PAD : labels > 0 ? room / 2 : PAD),
            corner.y() + height - 2 - (lines.size() - i) * pen.line(),
            c == sortedBy ? pen.ink() : pen.muted());
      }
      if (c == sortedBy) {
        int middle = x + (column.isNumeric() || labels > 0 ? 4 : column.width() - 6);
        int base = corner.y() + height - pen.line() / 2 + (isDescending ? -5 : 1);
        pen.polygon(
            List.of(
                new Point(middle - 4, base),
                new Point(middle + 4, base),
                new Point(middle, base + (isDescending ? 6 : -6))),
            pen.cool());
      }
      if (order.size() > 1) {
        pen.spot(x, corner.y(), column.width(), height, new Heading(this, c));
      }
      x += column.width();
    }
    if (labels == 0) {
      pen.stroke(corner.x(), corner.y() + height - 1, x, corner.y() + height - 1, 1, pen.rule());
    }
  }

  private void drawRow(Pen pen, int row, Point corner, int high) {
    int x = corner.x();
    for (int c = 0; c < columns.size(); c++) {
      ColumnLayout column = columns.get(c);
      String text = shown(rows.get(row + 1).get(c));
      Optional<Destination> link = c < labels ? Optional.empty() : grid.links().at(row, c - labels);
      if (c >= labels) {
        drawGround(pen, row, c - labels, new Point(x, corner.y()), new Point(column.width(), high));
      }
      int left =
          column.isNumeric()
              ? column.width()
                  - PAD
                  - column.fraction()
                  - pen.width(text.substring(0, ShownNumber.pointOf(text)))
              : c < labels
                  ? column.width() - PAD - pen.width(text)
                  : labels > 0 ? (column.width() - pen.width(text)) / 2 : PAD;
      boolean isLink = link.isPresent() && labels == 0 && c == 0 && pen.isScreen();
      pen.glue(c == 0 ? "\n" : "\t");
      Colour colour =
          isLink
              ? pen.cool()
              : c < labels || (labels > 0 && Grid.isBlank(text)) ? pen.muted() : pen.ink();
      List<String> lines =
          c == columns.size() - 1 ? wrapped.getOrDefault(row, List.of(text)) : List.of(text);
      for (int i = 0; i < lines.size(); i++) {
        pen.glue(i == 0 ? "" : " ");
        pen.text(lines.get(i), x + left, corner.y() + 1 + i * pen.line(), colour);
      }
      if (isLink) {
        pen.stroke(
            x + left,
            corner.y() + pen.line(),
            x + left + pen.width(text),
            corner.y() + pen.line(),
            1,
            pen.cool());
      }
      if (link.isPresent()) {
        pen.spot(x, corner.y(), column.width(), high, link.get());
      }
      x += column.width();
    }
    if (grid.totals() > 0 && row == order.size() - grid.totals()) {
      pen.stroke(corner.x(), corner.y(), x, corner.y(), 1, pen.muted());
    }
  }

  private void drawGround(Pen pen, int row, int column, Point corner, Point size) {
    int key = grid.clues().map(clues -> clues.keys().get(row).get(column)).orElse(-1);
    double heat = spotlight.lights(key) ? 0.8 : grid.heatAt(row, column);
    if (isMarked.test(row, column)) {
      pen.fill(corner.x(), corner.y(), size.x() - 1, size.y() - 1, pen.marker());
    } else if (heat != 0 || labels > 0) {
      pen.fill(
          corner.x(),
          corner.y(),
          size.x() - 1,
          size.y() - 1,
          heat == 0
              ? pen.blend(pen.ink(), 0.05)
              : pen.blend(heat < 0 ? pen.warm() : pen.cool(), 0.06 + 0.42 * Math.abs(heat)));
    }
    grid.clues().ifPresent(clues -> spotlight.draw(pen, clues, key, corner, size));
  }
}
