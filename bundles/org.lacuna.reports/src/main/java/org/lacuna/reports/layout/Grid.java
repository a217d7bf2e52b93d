package org.lacuna.reports.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A small labelled table. Without row labels, its first column is data like the others.
 *
 * @param heat for each cell a shade from -1 to 1, or nothing to shade by sign
 * @param corner what the rows and the columns are, as in "Hair \ Eye", or nothing
 * @param clues what a click on a cell shows
 * @param links what each cell opens
 * @param totals how many rows at the end are totals, and stay there when the rows are sorted
 */
public record Grid(
    String title,
    List<String> columnLabels,
    List<String> rowLabels,
    List<List<String>> cells,
    List<List<Double>> heat,
    String corner,
    Optional<Clues> clues,
    Links links,
    int totals) {
  /** What the cell in a row and a column stands for. */
  public interface Links {
    Links NONE = (row, column) -> Optional.empty();

    Optional<Destination> at(int row, int column);
  }

  /** A sentence about a cell, and the keys of the cells that it rests on. */
  public record Clue(String text, Set<Integer> witnesses) {}

  /** For each cell a key, which holds throughout the grids of a section. */
  public record Clues(List<List<Integer>> keys, IntFunction<Optional<Clue>> of) {}

  public Grid(
      String title,
      List<String> columnLabels,
      List<String> rowLabels,
      List<List<String>> cells,
      List<List<Double>> heat,
      String corner) {
    this(title, columnLabels, rowLabels, cells, heat, corner, Optional.empty(), Links.NONE, 0);
  }

  public Grid with(Clues shown) {
    return new Grid(
        title, columnLabels, rowLabels, cells, heat, corner, Optional.of(shown), links, totals);
  }

  public Grid linking(Links opened) {
    return new Grid(title, columnLabels, rowLabels, cells, heat, corner, clues, opened, totals);
  }

  public Grid withTotals(int rows) {
    return new Grid(title, columnLabels, rowLabels, cells, heat, corner, clues, links, rows);
  }

  public Grid(
      String title,
      List<String> columnLabels,
      List<String> rowLabels,
      List<List<String>> cells,
      List<List<Double>> heat) {
    this(title, columnLabels, rowLabels, cells, heat, "");
  }

  public Grid(
      String title, List<String> columnLabels, List<String> rowLabels, List<List<String>> cells) {
    this(title, columnLabels, rowLabels, cells, List.of());
  }

  /** A table with a header and no row labels. */
  public static Grid listing(List<String> header, List<List<String>> rows) {
    return new Grid("", header, List.of(), rows);
  }

  /** The header and the rows, each led by its label if rows have labels. */
  public List<List<String>> withLabels() {
    List<List<String>> rows = new ArrayList<>();
    for (int r = -1; r < cells.size(); r++) {
      List<String> row = r < 0 ? columnLabels : cells.get(r);
      rows.add(
          rowLabels.isEmpty()
              ? row
              : Stream.concat(Stream.of(r < 0 ? corner : rowLabels.get(r)), row.stream()).toList());
    }
    return rows;
  }

  /** With one more column, which has some texts from its top on. */
  public Grid withColumn(String heading, List<String> texts) {
    List<List<String>> longer = new ArrayList<>();
    for (List<String> row : cells) {
      longer.add(
          Stream.concat(
                  row.stream(),
                  Stream.of(longer.size() < texts.size() ? texts.get(longer.size()) : ""))
              .toList());
    }
    return new Grid(
        title,
        Stream.concat(columnLabels.stream(), Stream.of(heading)).toList(),
        rowLabels,
        longer,
        List.of(),
        corner);
  }

  /** A cell's shade, from -1 to 1. */
  public double heatAt(int row, int column) {
    String text = cells.get(row).get(column);
    return !heat.isEmpty()
        ? heat.get(row).get(column)
        : rowLabels.isEmpty() || isBlank(text) ? 0 : text.startsWith("-") ? -0.5 : 0.5;
  }

  static boolean isBlank(String cell) {
    return Set.of("0", "·", "–", "").contains(cell);
  }
}
