package org.lacuna.io.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lacuna.io.data.TableRows.Across;
import org.lacuna.io.text.Origin;
import org.lacuna.io.text.Row;

/** Recognises a header of several rows, in which variables run across the columns. */
final class StackedHeader {
  private StackedHeader() {}

  /** As ftable and pandas write one, or as a spreadsheet's pivot table has. */
  static Optional<TableRows> read(Origin source, List<Row> all) {
    int width = all.get(0).cells().size();
    for (int r = 1;
        r < all.size() - 1
            && r < 9
            && all.get(r).cells().size() == width
            && all.get(r + 1).cells().size() == width;
        r++) {
      List<String> names = all.get(r).cells();
      List<String> data = all.get(r + 1).cells();
      int labels = names.indexOf("");
      int first =
          labels < 0 ? width : labels < width && data.get(labels).isEmpty() ? labels + 1 : labels;
      if (labels > 0
          && first < width - 1
          && isBlank(names, labels, width)
          && areCounts(all.get(r + 1).numbers(), first)
          && all.subList(r > 1 && namesTheValues(all.get(0).cells(), first) ? 1 : 0, r).stream()
              .allMatch(row -> namesAVariable(row.cells(), first))) {
        List<Across> across = new ArrayList<>();
        for (Row row : all.subList(namesAVariable(all.get(0).cells(), first) ? 0 : 1, r)) {
          List<String> levels = new ArrayList<>(row.cells().subList(first, width));
          for (int c = 0; c < levels.size() && !across.isEmpty(); c++) {
            String above = across.get(across.size() - 1).levels().get(c);
            levels.set(
                c, levels.get(c).isEmpty() && Totals.isHeading(above) ? above : levels.get(c));
          }
          across.add(new Across(row.cells().get(first - 1), first, repeated(levels)));
        }
        return Optional.of(
            new TableRows(
                source, all.get(r).line(), names, across, all.subList(r + 1, all.size())));
      }
    }
    return all.size() > 2 ? pivot(source, all).or(() -> spanning(source, all)) : Optional.empty();
  }

  /**
   * The variable's name stands alone above its first level, perhaps with what is summed in the
   * corner.
   */
  private static Optional<TableRows> pivot(Origin source, List<Row> all) {
    List<String> top = all.get(0).cells();
    List<String> header = all.get(1).cells();
    int first = 1;
    while (first < top.size()
        && (top.get(first).isEmpty() || all.get(1).merged().containsKey(first))) {
      first++;
    }
    if (first >= header.size() - 1
        || first >= top.size()
        || !isBlank(top, first + 1, top.size())
        || header.contains("")
        || !areCounts(all.get(2).numbers(), first)) {
      return Optional.empty();
    }
    Across across = new Across(top.get(first), first, header.subList(first, header.size()));
    return Optional.of(
        new TableRows(
            source, all.get(1).line(), header, List.of(across), all.subList(2, all.size())));
  }

  /**
   * The headings of the labels take both rows, and each heading above the counts spans several. One
   * such heading names the variable below it, and several are the levels of another.
   */
  private static Optional<TableRows> spanning(Origin source, List<Row> all) {
    List<String> top = all.get(0).cells();
    Row below = all.get(1);
    int width = top.size();
    int first = 0;
    while (first < Math.min(width, below.cells().size()) && hasNoHeading(below, first)) {
      first++;
    }
    if (first == 0
        || first >= width - 1
        || below.cells().size() != width
        || top.subList(0, first + 1).contains("")
        || !top.get(first + 1).isEmpty()
        || (all.get(0).merged().isEmpty() && areCounts(below.numbers(), first))
        || !areCounts(all.get(2).numbers(), first)) {
      return Optional.empty();
    }
    List<String> upper = repeated(top.subList(first, width));
    List<String> lower = new ArrayList<>();
    for (int c = first; c < width; c++) {
      if (hasNoHeading(below, c) && !Totals.isHeading(top.get(c))) {
        return Optional.empty();
      }
      lower.add(hasNoHeading(below, c) ? top.get(c) : below.cells().get(c));
    }
    boolean isName =
        upper.stream().allMatch(name -> name.equals(upper.get(0)) || Totals.isHeading(name));
    List<Across> across =
        isName
            ? List.of(new Across(upper.get(0), first, lower))
            : List.of(new Across("", first, upper), new Across("", first, lower));
    List<String> header = new ArrayList<>(top.subList(0, first));
    header.addAll(lower);
    return Optional.of(
        new TableRows(source, below.line(), header, across, all.subList(2, all.size())));
  }

  private static boolean hasNoHeading(Row row, int column) {
    return row.cells().get(column).isEmpty() || row.merged().containsKey(column);
  }

  /** A pivot table of pandas has the name of what is summed above all its columns. */
  private static boolean namesTheValues(List<String> cells, int first) {
    return isBlank(cells, 0, first)
        && cells.stream().filter(cell -> !cell.isEmpty()).distinct().count() == 1;
  }

  private static boolean namesAVariable(List<String> cells, int first) {
    return isBlank(cells, 0, first - 1)
        && !cells.get(first - 1).isEmpty()
        && !cells.get(first).isEmpty();
  }

  private static boolean isBlank(List<String> cells, int from, int to) {
    return cells.subList(from, to).stream().allMatch(String::isEmpty);
  }

  private static boolean areCounts(List<String> cells, int from) {
    return from < cells.size()
        && !isBlank(cells, from, cells.size())
        && cells.stream().skip(from).allMatch(Counts::isPossible);
  }

  private static List<String> repeated(List<String> levels) {
    List<String> filled = new ArrayList<>(levels);
    for (int c = 1; c < filled.size(); c++) {
      if (filled.get(c).isEmpty()) {
        filled.set(c, filled.get(c - 1));
      }
    }
    return filled;
  }
}
