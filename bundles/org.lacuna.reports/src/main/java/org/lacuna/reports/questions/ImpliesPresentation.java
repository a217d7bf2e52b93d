package org.lacuna.reports.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.model.ImplicationResult;
import org.lacuna.model.ImsetResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.terms.SemigraphoidTerms;
import org.lacuna.reports.layout.Elements;
import org.lacuna.reports.layout.Grid;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Presentation;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;

/** The reports on implication between statements, and on an imset. */
public final class ImpliesPresentation implements Presentation {
  @Override
  public Report report(Answer answer) {
    return answer.result() instanceof ImsetResult imset
        ? of(imset, answer.compiled())
        : of((ImplicationResult) answer.result(), answer.compiled());
  }

  @Override
  public void json(Answer answer, JsonText json) {
    if (answer.result() instanceof ImsetResult imset) {
      imset(imset, answer.compiled(), json);
    } else {
      implication((ImplicationResult) answer.result(), answer.compiled(), json);
    }
  }

  private static Report of(ImplicationResult result, CompiledModel compiled) {
    SemigraphoidTerms terms = (SemigraphoidTerms) compiled.terms();
    String conclusion = terms.label(terms.conclusion().orElseThrow());
    List<String> given =
        terms.given().stream().map(statement -> "⟨" + terms.label(statement) + "⟩").toList();
    List<Report.Section> sections = new ArrayList<>();
    if (result.isSemigraphoid()) {
      sections.add(
          new Report.Section(
              "Derivation, with symmetry used freely", result.getDerivation(), List.of()));
    }
    if (result.getWeights() != null) {
      String rest =
          result.getWeights().numerators().isZero()
              ? ""
              : " + " + Elements.weights(compiled, result.getWeights()).lines().get(0);
      sections.add(
          Report.Section.of(
              "The identity between imsets",
              ("1".equals(result.getMultiple())
                  ? String.join(" + ", given)
                  : result.getMultiple() + "·(" + String.join(" + ", given) + ")"),
              "= ⟨" + conclusion + "⟩" + rest));
    }
    if (result.getFunction() != null) {
      sections.add(
          function(
              compiled,
              "A supermodular function that is 0 on each given imset and positive on the conclusion",
              result.getFunction()));
    }
    String verdict =
        result.isSemigraphoid()
            ? " follows by the semi-graphoid axioms, and so by imsets."
            : result.isStructural()
                ? " follows by structural imsets, and not by the semi-graphoid axioms."
                : " follows neither by the semi-graphoid axioms nor by structural imsets. It may still hold for all discrete distributions with these premises.";
    return new Report(
        conclusion + verdict,
        List.of(new Report.Fact("Given", given.isEmpty() ? "nothing" : String.join(", ", given))),
        sections,
        Reports.method(result.getStatistics()));
  }

  private static Report of(ImsetResult result, CompiledModel compiled) {
    String kind =
        result.isCombinatorial()
            ? "combinatorial: a sum of elementary imsets."
            : result.isStructural()
                ? "structural only: a multiple of it is a sum of elementary imsets, and it is not."
                : "neither combinatorial nor structural.";
    List<Report.Section> sections =
        new ArrayList<>(
            List.of(
                Elements.vector(
                    compiled,
                    "The imset",
                    ((SemigraphoidTerms) compiled.terms()).imset().orElseThrow())));
    if (result.getWeights() != null) {
      sections.add(Elements.weights(compiled, result.getWeights()));
    }
    if (result.getFunction() != null) {
      sections.add(
          function(
              compiled, "A supermodular function that is negative on it", result.getFunction()));
    }
    return new Report(
        "The imset is " + kind, List.of(), sections, Reports.method(result.getStatistics()));
  }

  private static Report.Section function(CompiledModel compiled, String heading, IntVector values) {
    List<String> sets = compiled.rowLabels();
    return new Report.Section(
        heading,
        List.of("It is 0 on the sets that are not listed."),
        List.of(
            Grid.listing(
                List.of("set", "value"),
                IntStream.range(0, sets.size())
                    .filter(s -> values.signum(s) != 0)
                    .mapToObj(s -> List.of(sets.get(s), values.get(s).toString()))
                    .toList())));
  }

  private static void implication(ImplicationResult result, CompiledModel compiled, JsonText json) {
    json.field("semigraphoid", result.isSemigraphoid())
        .field("structural", result.isStructural())
        .optional("derivation", result.isSemigraphoid() ? result.getDerivation() : null)
        .optional("multiple", result.getMultiple());
    evidence(result.getWeights(), result.getFunction(), compiled, json);
  }

  private static void imset(ImsetResult result, CompiledModel compiled, JsonText json) {
    json.field("combinatorial", result.isCombinatorial())
        .field("structural", result.isStructural());
    evidence(result.getWeights(), result.getFunction(), compiled, json);
  }

  private static void evidence(
      @Nullable RationalVector weights,
      @Nullable IntVector function,
      CompiledModel compiled,
      JsonText json) {
    json.field("variables", ((SemigraphoidTerms) compiled.terms()).variables())
        .optional("weights", weights)
        .optional("supermodular", function);
  }
}
