package org.lacuna.reports.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.lacuna.model.terms.Publication;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.text.Words;

/** The sheets of a published table, each with its last axis across and the others down. */
public final class PublishedGrids {
  private PublishedGrids() {}

  /** As they were printed, with the hidden figures shaded. */
  public static Report.Section asPrinted(TableTerms table) {
    Map<Integer, Publication.Figure> figures = new LinkedHashMap<>();
    table
        .data()
        .publication()
        .orElseThrow()
        .figures()
        .forEach(figure -> figures.put(figures.size(), figure));
    IntFunction<Optional<Long>> printed = key -> Objects.requireNonNull(figures.get(key)).printed();
    return Report.Section.of(
        "The table as published, with "
            + Words.count(
                figures.values().stream().filter(figure -> figure.printed().isEmpty()).count(),
                "hidden figure"),
        of(
            table,
            figures,
            key -> key < 0 ? "–" : printed.apply(key).map(Object::toString).orElse("hidden"),
            key -> key >= 0 && printed.apply(key).isEmpty() ? 0.3 : 0,
            key -> Optional.empty()));
  }

  /** The functions take a figure's key, or -1 for a place without a figure. */
  public static List<Grid> of(
      TableTerms table,
      Map<Integer, Publication.Figure> figures,
      IntFunction<String> text,
      IntToDoubleFunction heat,
      IntFunction<Optional<Grid.Clue>> clue) {
    List<Publication.Sheet> sheets = table.data().publication().orElseThrow().sheets();
    List<Grid> grids = new ArrayList<>();
    for (Publication.Sheet sheet : sheets) {
      int last = sheet.axes().size() - 1;
      Map<List<String>, Map<String, Integer>> rows = new LinkedHashMap<>();
      Set<String> columns = new LinkedHashSet<>();
      figures.forEach(
          (key, figure) -> {
            if (figure.sheet() == grids.size()) {
              columns.add(figure.labels().get(last));
              rows.computeIfAbsent(figure.labels().subList(0, last), row -> new HashMap<>())
                  .put(figure.labels().get(last), key);
            }
          });
      List<List<Integer>> keys =
          rows.values().stream()
              .map(row -> columns.stream().map(column -> row.getOrDefault(column, -1)).toList())
              .toList();
      List<String> names = sheet.axes().stream().map(table.shape().names()::get).toList();
      grids.add(
          new Grid(
                  sheets.size() > 1 ? sheet.name() : "",
                  List.copyOf(columns),
                  rows.keySet().stream().map(row -> String.join(", ", row)).toList(),
                  keys.stream().map(row -> row.stream().map(text::apply).toList()).toList(),
                  keys.stream().map(row -> row.stream().map(heat::applyAsDouble).toList()).toList(),
                  (last > 0 ? String.join(", ", names.subList(0, last)) + " \\ " : "")
                      + names.get(last))
              .with(new Grid.Clues(keys, clue)));
    }
    return grids;
  }
}
