package org.lacuna.io.data;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.lacuna.model.terms.Formula;
import org.lacuna.model.terms.Formulas;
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

  /** The model is written as a {@link MarginFormula} takes it. */
  public static TableModel observed(DataTable data, String keep, Consumer<String> notes) {
    return observed(data, List.of(keep), Optional.empty(), notes);
  }

  /** With a formula for each text, unless there is one text that names only margins. */
  public static TableModel observed(
      DataTable data, List<String> keeps, Optional<String> response, Consumer<String> notes) {
    List<String> names = checked(data, axisNames(data));
    if (keeps.stream().anyMatch(String::isBlank)) {
      throw data.source()
          .error(
              1,
              "no margins are named; say which to keep, each in brackets, as in --keep '"
                  + names.stream()
                      .map(name -> "[" + Words.quoted(name) + "]")
                      .collect(Collectors.joining(" "))
                  + "'");
    }
    TableModel table = counted(data, Map.of());
    Optional<String> outcome = response.map(name -> Names.spelled(name, names));
    outcome.ifPresent(table::setResponse);
    List<String> unused =
        new ArrayList<>(outcome.isPresent() || keeps.size() > 1 ? List.of() : names);
    for (String keep : keeps) {
      Formula formula = MarginFormula.formula(keep, names, outcome);
      unused.removeAll(formula.axes());
      String left =
          keep.contains("~")
              ? keep.substring(0, keep.indexOf('~')).strip().replaceAll("^[\"`]|[\"`]$", "")
              : "";
      int named = Names.position(left, names);
      if (named >= 0 && !outcome.equals(Optional.of(names.get(named)))) {
        notes.accept(
            data.source()
                .warning(
                    1,
                    "the axis '"
                        + names.get(named)
                        + "' before the ~ is passed over, since a formula describes the counts. For a logit model, name it with --response"));
        unused.remove(names.get(named));
      }
      if (keeps.size() == 1 && outcome.isEmpty() && formula.covariates().isEmpty()) {
        MarginFormula.margins(keep, names)
            .forEach(margin -> table.getMargins().add(margin(margin)));
      } else {
        table.getFormulas().add(Formulas.written(Optional.empty(), formula.text()));
      }
    }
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

  /**
   * A table with its counts, weights and zeros, and no margins yet. Some axes may have their levels
   * in another order.
   */
  static TableModel counted(DataTable data, Map<String, Set<String>> orders) {
    List<String> names = checked(data, axisNames(data));
    Map<String, Set<String>> axes = new LinkedHashMap<>();
    for (int a = 0; a < names.size(); a++) {
      axes.put(names.get(a), orders.getOrDefault(names.get(a), data.levels().get(a)));
    }
    TableModel table = table(data.source(), axes);
    table.getCounts().addAll(counts(data, names, axes));
    addZeros(table, List.of(data), List.of(names), axes);
    TableTerms shape = shape(names, axes);
    for (List<Integer> cell :
        data.weights().isEmpty() ? List.<List<Integer>>of() : shape.cellsOf(shape.allAxes())) {
      BigDecimal weight = data.weights().get(shape.levelsOf(cell));
      if (weight == null && !data.absentAreImpossible()) {
        throw data.source()
            .error(
                1,
                "the cell "
                    + shape.where(shape.allAxes(), cell)
                    + " has no row, and so no weight; add its row, or add --absent impossible");
      }
      table.getWeights().add(weight == null ? "1" : weight.stripTrailingZeros().toPlainString());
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
