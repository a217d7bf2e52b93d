package org.lacuna.reports.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.terms.ConeTerms;
import org.lacuna.model.terms.CutTerms;
import org.lacuna.model.terms.SemigraphoidTerms;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.reports.pictures.GraphPicture;
import org.lacuna.reports.pictures.ImsetPicture;

/** Shows single vectors and combinations of generators in a model's terms. */
public final class Elements {
  private Elements() {}

  /** A vector over the matrix's rows: margins, an imset, edge weights or plain coordinates. */
  public static Report.Section vector(CompiledModel compiled, String heading, IntVector vector) {
    if (compiled.terms() instanceof TableTerms table) {
      return Report.Section.of(heading, TableGrids.margins(table, vector));
    }
    if (compiled.terms() instanceof ConeTerms) {
      return NamedVectors.of(compiled)
          .map(named -> named.section(heading, vector))
          .orElseGet(() -> Report.Section.of(heading, NamedVectors.line(compiled, vector)));
    }
    if (compiled.terms() instanceof CutTerms cuts) {
      List<List<String>> weights = new ArrayList<>();
      cuts.vertices()
          .forEach(
              vertex ->
                  weights.add(new ArrayList<>(Collections.nCopies(cuts.vertices().size(), "·"))));
      for (int e = 0; e < cuts.edges().size(); e++) {
        CutTerms.Link edge = cuts.edges().get(e);
        weights.get(edge.from()).set(edge.to(), vector.get(e).toString());
        weights.get(edge.to()).set(edge.from(), vector.get(e).toString());
      }
      return Report.Section.of(
              heading,
              List.of(
                  new Grid(
                      "edge weights, and last coordinate " + vector.get(vector.size() - 1),
                      cuts.vertices(),
                      cuts.vertices(),
                      weights)))
          .with(Optional.of(new GraphPicture(cuts, vector)));
    }
    return Report.Section.of(
            heading, sum(compiled.rowLabels(), vector, i -> vector.get(i).abs().toString()))
        .with(Optional.of(new ImsetPicture((SemigraphoidTerms) compiled.terms(), vector)));
  }

  /** Weights on the generators: a fractional table, or a sum. */
  public static Report.Section weights(CompiledModel compiled, RationalVector weights) {
    return weights(compiled, generatorNames(compiled), weights);
  }

  /** The same, given the {@link #generatorNames}. */
  public static Report.Section weights(
      CompiledModel compiled, List<String> names, RationalVector weights) {
    if (compiled.terms() instanceof TableTerms table) {
      return Report.Section.of(
          weights.isIntegral()
              ? "A table with these margins"
              : "A fractional table with these margins",
          TableGrids.cells(table, weights::text));
    }
    return Report.Section.of(
        "As a combination of generators", sum(names, weights.numerators(), weights::text));
  }

  /** Each generator as it stands in a sum. */
  public static List<String> generatorNames(CompiledModel compiled) {
    if (compiled.terms() instanceof ConeTerms cone && cone.names().generators().isEmpty()) {
      String form = cone.names().isAny() ? "(%s)" : "%s";
      return compiled.columns().stream()
          .map(g -> form.formatted(NamedVectors.line(compiled, g)))
          .toList();
    }
    String form =
        compiled.terms() instanceof SemigraphoidTerms
            ? "⟨%s⟩"
            : compiled.terms() instanceof TableTerms ? "cell %s" : "%s";
    return compiled.columnLabels().stream().map(form::formatted).toList();
  }

  /** The terms with coefficients other than zero, as in "2·{a} - {a b}". */
  public static String sum(List<String> labels, IntVector signs, IntFunction<String> magnitude) {
    StringBuilder sum = new StringBuilder();
    for (int i = 0; i < signs.size(); i++) {
      if (signs.signum(i) == 0) {
        continue;
      }
      String factor = magnitude.apply(i);
      sum.append(signs.signum(i) < 0 ? (sum.isEmpty() ? "-" : " - ") : (sum.isEmpty() ? "" : " + "))
          .append(factor.equals("1") ? "" : factor + "·")
          .append(labels.get(i));
    }
    return sum.isEmpty() ? "0" : sum.toString();
  }
}
