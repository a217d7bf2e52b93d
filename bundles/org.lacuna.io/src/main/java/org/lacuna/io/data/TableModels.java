package org.lacuna.io.data;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.engine.run.LimitException;
import org.lacuna.model.Axis;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Margin;
import org.lacuna.model.PublishedMargin;
import org.lacuna.model.TableModel;
import org.lacuna.model.files.InputException;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.terms.MatrixSize;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Words;

/**
 * Makes table models with data: from an observed table and the margins to keep, or from margins
 * alone.
 */
public final class TableModels {
  private static final LacunaFactory FACTORY = LacunaFactory.eINSTANCE;
  private static final Pattern MARGIN = Pattern.compile("\\[((?:\"[^\"]*+\"|[^\\[\\]\"])*+)\\]");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|[^\\s,]++");

  private TableModels() {}

  /** The axes of a table, with a name for each that has none. */
  public static List<String> axisNames(DataTable data) {
    return IntStream.range(0, data.axes().size())
        .mapToObj(a -> data.axes().get(a).isEmpty() ? "axis" + (a + 1) : data.axes().get(a))
        .toList();
  }

  /** The margins are written as in {@code [Hair Eye] [Sex]}, by names or numbers. */
  public static TableModel observed(DataTable data, String keep) {
    Map<String, Set<String>> axes = new LinkedHashMap<>();
    List<String> names = checked(data, axisNames(data));
    for (int a = 0; a < names.size(); a++) {
      axes.put(names.get(a), data.levels().get(a));
    }
    TableModel table = table(data.source(), axes);
    String text = keep.replaceAll("[“”]", "\"");
    if (!MARGIN.matcher(text).find() || !MARGIN.matcher(text).replaceAll("").matches("[\\s,]*")) {
      throw new InputException(
          data.source().name()
              + ": say which margins to keep, each in brackets, as in --keep '"
              + names.stream()
                  .map(name -> "[" + Words.quoted(name) + "]")
                  .collect(Collectors.joining(" "))
              + "'");
    }
    MARGIN
        .matcher(text)
        .results()
        .forEach(
            found ->
                table
                    .getMargins()
                    .add(
                        margin(
                            WORD.matcher(found.group(1))
                                .results()
                                .map(
                                    word ->
                                        Normalizer.normalize(
                                            word.group(word.group(1) == null ? 0 : 1),
                                            Normalizer.Form.NFC))
                                .toList())));
    table.getCounts().addAll(counts(data, names, axes));
    return table;
  }

  /**
   * Axes are matched by name. One without a name is the one other axis that has the same levels.
   */
  public static TableModel published(List<DataTable> margins) {
    Map<String, Set<String>> axes = new LinkedHashMap<>();
    for (DataTable data : margins) {
      for (int a = 0; a < data.axes().size(); a++) {
        if (!data.axes().get(a).isEmpty()) {
          axes.computeIfAbsent(data.axes().get(a), name -> new LinkedHashSet<>())
              .addAll(data.levels().get(a));
        }
      }
    }
    List<List<String>> names =
        margins.stream()
            .map(
                data ->
                    checked(
                        data,
                        IntStream.range(0, data.axes().size())
                            .mapToObj(
                                a ->
                                    data.axes().get(a).isEmpty()
                                        ? nameFor(data, data.levels().get(a), axes)
                                        : data.axes().get(a))
                            .toList()))
            .toList();
    TableModel table = table(margins.get(0).source(), axes);
    for (int m = 0; m < margins.size(); m++) {
      PublishedMargin published = FACTORY.createPublishedMargin();
      published.setMargin(margin(names.get(m)));
      published.getCounts().addAll(counts(margins.get(m), names.get(m), axes));
      table.getPublished().add(published);
    }
    return table;
  }

  private static String nameFor(DataTable data, Set<String> levels, Map<String, Set<String>> axes) {
    List<String> alike =
        axes.keySet().stream().filter(name -> levels.equals(axes.get(name))).toList();
    if (alike.size() > 1) {
      throw data.source()
          .error(
              0,
              "an axis here has no name, and could be "
                  + String.join(" or ", alike)
                  + "; name both axes in the corner cell, as in Rows\\Columns");
    }
    String name = alike.isEmpty() ? "axis" + (axes.size() + 1) : alike.get(0);
    axes.putIfAbsent(name, levels);
    return name;
  }

  private static List<String> checked(DataTable data, List<String> names) {
    if (Set.copyOf(names).size() < names.size()) {
      throw data.source()
          .error(
              0,
              "two axes here cannot be told apart; give each its own heading, in a grid's corner as in Rows\\Columns");
    }
    return names;
  }

  private static TableModel table(SourceText source, Map<String, Set<String>> axes) {
    new MatrixSize(
            BigInteger.ONE,
            MatrixSize.cells(
                axes.values().stream().map(levels -> BigInteger.valueOf(levels.size()))))
        .excess()
        .ifPresent(
            excess -> {
              throw new LimitException(
                  source.place(0)
                      + ": "
                      + excess
                      + ", and check that no column is a case number or a measurement");
            });
    TableModel table = FACTORY.createTableModel();
    source.stem().ifPresent(table::setName);
    axes.forEach(
        (name, levels) -> {
          Axis axis = FACTORY.createAxis();
          axis.setName(name);
          axis.getLevels().addAll(levels);
          table.getAxes().add(axis);
        });
    return table;
  }

  private static Margin margin(List<String> axes) {
    Margin margin = FACTORY.createMargin();
    margin.getAxes().addAll(axes);
    return margin;
  }

  private static List<BigInteger> counts(
      DataTable data, List<String> names, Map<String, Set<String>> axes) {
    TableTerms shape =
        new TableTerms(
            names.stream()
                .map(
                    name ->
                        new TableTerms.Factor(name, List.copyOf(axes.getOrDefault(name, Set.of()))))
                .toList());
    return shape.cellsOf(shape.allAxes()).stream()
        .map(cell -> data.counts().getOrDefault(shape.levelsOf(cell), BigInteger.ZERO))
        .toList();
  }
}
