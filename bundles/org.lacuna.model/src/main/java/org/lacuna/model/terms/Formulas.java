package org.lacuna.model.terms;

import static org.lacuna.model.LacunaPackage.Literals.NAMED_FORMULA__TEXT;
import static org.lacuna.model.LacunaPackage.Literals.TABLE_MODEL__RESPONSE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Model;
import org.lacuna.model.NamedFormula;
import org.lacuna.model.TableModel;
import org.lacuna.model.text.Words;

/** The formulas of a table as it is written: their checks, and the model that each stands for. */
public final class Formulas {
  private Formulas() {}

  /**
   * The one reading of a formula, wherever it is written. A dot stands for all axes but the
   * response.
   */
  public static Formula parse(String text, List<String> axes, Optional<String> response) {
    return FormulaParser.parse(
        text,
        axes.stream().filter(axis -> !response.equals(Optional.of(axis))).toList(),
        word -> Names.resolved(word, axes));
  }

  static Optional<String> response(TableModel table, List<String> axes) {
    return Optional.ofNullable(table.getResponse()).map(word -> Names.resolved(word, axes));
  }

  /** Why a formula makes no sense on some axes, if it does not. */
  public static Optional<String> flaw(
      Formula formula, List<TableShape.Factor> axes, Optional<String> response) {
    List<String> names = axes.stream().map(TableShape.Factor::name).toList();
    if (!formula.hasConstant() && response.isEmpty()) {
      return Optional.of(
          "the intercept cannot be taken out of a log-linear model without a factor, since a table's total is always kept; leave it in");
    }
    for (String axis : formula.axes()) {
      if (!names.contains(axis)) {
        return Optional.of(noAxis(axis, names));
      }
      if (response.equals(Optional.of(axis))) {
        return Optional.of(
            "'"
                + axis
                + "' is the response, and every term is crossed with it; leave it out of the formula");
      }
    }
    return formula.covariates().stream()
        .flatMap(term -> Statistic.flaw(term, axes).stream())
        .findFirst();
  }

  private static String noAxis(String word, List<String> names) {
    return "the table has no axis '"
        + word
        + "'; use "
        + Words.some(names)
        + Words.closest(word, names).map(best -> " (did you mean '" + best + "'?)").orElse("");
  }

  /** Before a data file is read, the axes are not known, and only the syntax is checked. */
  static void check(
      TableModel table, Optional<List<TableShape.Factor>> axes, List<Problem> problems) {
    List<String> names = axes.orElse(List.of()).stream().map(TableShape.Factor::name).toList();
    Optional<String> response = response(table, names);
    if (!table.getFormulas().isEmpty() && !TableTerms.written(table).isEmpty()) {
      problems.add(
          Problem.at(
              table.getFormulas().get(0),
              null,
              "a formula stands in for 'margins' and 'published'; keep it, or those"));
    }
    if (response.isPresent() && !TableTerms.written(table).isEmpty()) {
      problems.add(
          Problem.at(
              table,
              TABLE_MODEL__RESPONSE,
              "a response takes a formula for its log odds, and no margins; write one as in 'formula ~ A + B'"));
    }
    if (response.isPresent() && axes.isPresent() && !names.contains(response.get())) {
      problems.add(Problem.at(table, TABLE_MODEL__RESPONSE, noAxis(response.get(), names)));
    }
    Set<String> seen = new HashSet<>();
    for (NamedFormula written : table.getFormulas()) {
      if (!seen.add(label(written))) {
        problems.add(
            Problem.at(
                written,
                null,
                "a second formula is named '" + label(written) + "'; give it another name"));
      }
      try {
        Formula formula = parse(written.getText(), names, response);
        axes.flatMap(known -> flaw(formula, known, response))
            .ifPresent(flaw -> problems.add(Problem.at(written, NAMED_FORMULA__TEXT, flaw)));
      } catch (FormulaParser.Flaw flaw) {
        problems.add(Problem.at(written, NAMED_FORMULA__TEXT, String.valueOf(flaw.getMessage())));
      }
    }
  }

  /** Its name, or else its position from 1. */
  public static String label(NamedFormula formula) {
    return Objects.toString(
        formula.getName(),
        Integer.toString(((TableModel) formula.eContainer()).getFormulas().indexOf(formula) + 1));
  }

  /** The name of the model that one of several formulas stands for, as in Housing_Main. */
  public static String modelName(NamedFormula formula) {
    String table = ((TableModel) formula.eContainer()).getName();
    return (table == null ? "" : table + "_") + label(formula);
  }

  /** The name of a table, empty if it has none, and those of its formulas' models. */
  public static List<String> names(TableModel table) {
    return Stream.concat(
            Stream.of(Objects.toString(table.getName(), "")),
            table.getFormulas().stream().map(Formulas::modelName))
        .toList();
  }

  /** One model for each formula of a table with several, and else the model itself. */
  public static List<Model> each(Model model) {
    if (!(model instanceof TableModel table) || table.getFormulas().size() < 2) {
      return List.of(model);
    }
    List<Model> models = new ArrayList<>();
    for (NamedFormula formula : table.getFormulas()) {
      TableModel own = EcoreUtil.copy(table);
      own.setName(modelName(formula));
      own.getFormulas().clear();
      own.getFormulas().add(written(Optional.empty(), formula.getText()));
      models.add(own);
    }
    return models;
  }

  public static NamedFormula written(Optional<String> name, String text) {
    NamedFormula formula = LacunaFactory.eINSTANCE.createNamedFormula();
    name.ifPresent(formula::setName);
    formula.setText(text);
    return formula;
  }
}
