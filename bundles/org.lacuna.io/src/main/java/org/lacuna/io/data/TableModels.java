package org.lacuna.io.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.io.text.Origin;
import org.lacuna.model.Axis;
import org.lacuna.model.Cell;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Margin;
import org.lacuna.model.TableModel;
import org.lacuna.model.terms.MatrixSize;
import org.lacuna.model.terms.ModelChecks;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Words;

/** Makes a table model from an observed table and the margins to keep. */
public final class TableModels {
  private static final LacunaFactory FACTORY = LacunaFactory.eINSTANCE;

  private TableModels() {}

  /** The axes of a table, with a name for each that has none. */
  public static List<String> axisNames(DataTable data) {
    return IntStream.range(0, data.axes().size())
        .mapToObj(a -> data.axes().get(a).isEmpty() ? "axis" + (a + 1) : data.axes().get(a))
        .toList();
  }

  /** The model for a table whose margins nobody has named. */
  public static TableModel withLineSums(DataTable data, Consumer<String> notes) {
    int axes = data.axes().size();
    return observed(data, axes < 2 ? "~ 1" : "~ .^" + (axes - 1), notes);
  }

  /** The margins are written as a {@link MarginFormula} takes them. */
  public static TableModel observed(DataTable data, String keep, Consumer<String> notes) {
    List<String> names = checked(data, axisNames(data));
    if (keep.isBlank()) {
      throw data.source()
          .error(
              1,
              "no margins are named; say which to keep, each in brackets, as in --keep '"
                  + names.stream()
                      .map(name -> "[" + Words.quoted(name) + "]")
                      .collect(Collectors.joining(" "))
                  + "'");
    }
    Map<String, Set<String>> axes = new LinkedHashMap<>();
    for (int a = 0; a < names.size(); a++) {
      axes.put(names.get(a), data.levels().get(a));
    }
    TableModel table = table(data.source(), axes);
    List<String> unused = new ArrayList<>(names);
    for (List<String> margin : MarginFormula.margins(keep, names)) {
      table.getMargins().add(margin(margin));
      margin.stream()
          .map(name -> Names.position(name, names))
          .filter(axis -> axis >= 0)
          .map(names::get)
          .forEach(unused::remove);
    }
    table.getCounts().addAll(counts(data, names, axes));
    addZeros(table, List.of(data), List.of(names), axes);
    if (!unused.isEmpty() && ModelChecks.of(table).isEmpty()) {
      notes.accept(
          data.source()
              .note(
                  1,
                  Names.quoted(unused)
                      + (unused.size() == 1 ? " is" : " are")
                      + " in no margin, and still part of the table; to leave a column out, name the others with --axes"));
    }
    return table;
  }

  static List<String> checked(DataTable data, List<String> names) {
    if (Set.copyOf(names).size() < names.size()) {
      throw data.source()
          .error(
              1,
              "two axes here cannot be told apart; give each its own heading, in a grid's corner as in Rows\\Columns");
    }
    return names;
  }

  static TableModel table(Origin source, Map<String, Set<String>> axes) {
    new MatrixSize(
            BigInteger.ONE,
            MatrixSize.cells(
                axes.values().stream().map(levels -> BigInteger.valueOf(levels.size()))))
        .excess()
        .ifPresent(
            excess -> {
              throw new LimitException(
                  source.place(1)
                      + ": "
                      + excess
                      + ", or name the axes with --axes, to leave out case numbers and measurements");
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

  static Margin margin(List<String> axes) {
    Margin margin = FACTORY.createMargin();
    margin.getAxes().addAll(axes);
    return margin;
  }

  private static TableTerms shape(List<String> names, Map<String, Set<String>> axes) {
    return new TableTerms(
        names.stream()
            .map(
                name -> new TableTerms.Factor(name, List.copyOf(axes.getOrDefault(name, Set.of()))))
            .toList());
  }

  static List<BigInteger> counts(
      DataTable data, List<String> names, Map<String, Set<String>> axes) {
    TableTerms shape = shape(names, axes);
    return shape.cellsOf(shape.allAxes()).stream()
        .map(cell -> data.counts().getOrDefault(shape.levelsOf(cell), BigInteger.ZERO))
        .toList();
  }

  /**
   * Rules out each cell of the table that lies in an impossible cell of some file, whose axes have
   * the given names.
   */
  static void addZeros(
      TableModel table,
      List<DataTable> files,
      List<List<String>> names,
      Map<String, Set<String>> axes) {
    if (files.stream().noneMatch(DataTable::absentAreImpossible)) {
      return;
    }
    List<String> all = List.copyOf(axes.keySet());
    TableTerms shape = shape(all, axes);
    for (List<Integer> cell : shape.cellsOf(shape.allAxes())) {
      List<String> levels = shape.levelsOf(cell);
      boolean isPossible = true;
      for (int f = 0; f < files.size(); f++) {
        List<String> own =
            names.get(f).stream().map(name -> levels.get(all.indexOf(name))).toList();
        isPossible &= files.get(f).counts().containsKey(own);
      }
      if (!isPossible) {
        Cell zero = FACTORY.createCell();
        zero.getLevels().addAll(levels);
        table.getZeros().add(zero);
      }
    }
  }
}
