package org.lacuna.reports.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.model.CellRange;
import org.lacuna.model.MarginsResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.questions.Disclosures;
import org.lacuna.model.terms.TableShape;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.Elements;
import org.lacuna.reports.layout.Grid;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Presentation;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;
import org.lacuna.reports.layout.TableGrids;

/** The report on a table's margins, with the cell bounds as a heat map. */
public final class MarginsPresentation implements Presentation {
  static final String UNDECIDED =
      "No such table has been found, nor ruled out; the bounds hold if there is one.";

  private static final int NAMED_CELLS = 40;

  private static boolean isAudit(Answer answer) {
    return answer.compiled().terms().table().data().publication().isPresent();
  }

  @Override
  public Report report(Answer answer) {
    MarginsResult result = (MarginsResult) answer.result();
    CompiledModel compiled = answer.compiled();
    TableTerms table = compiled.terms().table();
    if (isAudit(answer)) {
      return new AuditPresentation(answer).report();
    }
    if (result.getTable() == null && result.getCells().isEmpty()) {
      return Reports.about(
          compiled,
          "is impossible: no table, not even one of fractions, has these margins.",
          List.of(),
          List.of(reason(result, compiled, table)),
          result);
    }
    List<CellRange> cells = result.getCells();
    List<Report.Fact> facts = new ArrayList<>(List.of(new Report.Fact("MLE", mle(result))));
    List<Report.Section> sections = new ArrayList<>();
    if (!cells.isEmpty()) {
      DisclosureText text = new DisclosureText(result, table);
      List<Integer> exposed = text.found.exposed();
      facts.add(
          new Report.Fact(
              "Given away",
              givenAway(cells)
                  + zerosAmong(
                      exposed.stream().filter(text.found::isGivenAway).toList(), text.found)));
      facts.add(
          new Report.Fact(
              "Bounds",
              sharpness(
                  cells.stream()
                      .filter(cell -> !cell.isLowerSharp() || !cell.isUpperSharp())
                      .count(),
                  "cell")));
      text.section(
              "Counts that are given away, or nearly",
              exposed.stream().filter(c -> cells.get(c).getLower() > 0).toList(),
              "the JSON lists")
          .ifPresent(sections::add);
      sections.add(bounds(table, cells));
    }
    if (!result.getForcedZero().isEmpty()) {
      List<List<Integer>> free = table.freeCells();
      sections.add(
          new Report.Section(
              "Cells that are zero in every table with these margins",
              Stream.concat(
                      result.getForcedZero().stream()
                          .limit(NAMED_CELLS)
                          .map(c -> "(" + table.shape().named(free.get(c - 1)) + ")"),
                      Stream.of("and more, which the JSON lists")
                          .filter(more -> result.getForcedZero().size() > NAMED_CELLS))
                  .toList(),
              List.of()));
    }
    if (result.getTable() != null) {
      sections.add(Elements.weights(compiled, result.getTable()));
    }
    String predicate =
        cells.isEmpty()
            ? "is a hole: tables of fractions have these margins, and no table of whole numbers does."
            : table.data().counts().isPresent() || result.getTable() == null
                ? "has margins that give away "
                    + (cells.stream().allMatch(cell -> cell.isLowerSharp() && cell.isUpperSharp())
                        ? ""
                        : "at least ")
                    + givenAway(cells)
                    + "."
                : "exists: a table of whole numbers has these margins.";
    return new Report(
        Reports.stopped(result)
            + Reports.verdict(compiled, predicate)
            + (result.getTable() == null ? " " + UNDECIDED : ""),
        facts,
        sections,
        Reports.method(result.getStatistics()));
  }

  private static String mle(MarginsResult result) {
    return result.isMleUnknown()
        ? "not decided"
        : result.isMleExists()
            ? "exists"
            : "does not exist: the margins force "
                + Words.count(result.getForcedZero().size(), "cell")
                + " to zero";
  }

  static String sharpness(long unproven, String noun) {
    return unproven == 0
        ? "all proven sharp"
        : "all hold; for " + Words.count(unproven, noun) + " they are not proven sharp";
  }

  static String zerosAmong(List<Integer> given, Disclosures found) {
    long zeros = given.stream().filter(v -> found.range(v).getUpper() == 0).count();
    return zeros == 0 ? "" : ", of which " + Words.count(zeros) + (zeros == 1 ? " is 0" : " are 0");
  }

  private static Report.Section bounds(TableTerms table, List<CellRange> cells) {
    IntToLongFunction width = c -> cells.get(c).getUpper() - cells.get(c).getLower();
    double widest = Math.max(1, IntStream.range(0, cells.size()).mapToLong(width).max().orElse(1));
    return new Report.Section(
        "Bounds on each cell",
        List.of(
            "!  the margins give the cell away;   *  the real bound is looser;   ?  not proven sharp"),
        TableGrids.cells(
            table,
            c -> DisclosureText.marked(cells.get(c)),
            c -> width.applyAsLong(c) == 0 ? -1 : Math.sqrt(width.applyAsLong(c) / widest)));
  }

  private static String givenAway(List<CellRange> cells) {
    return Words.count(cells.stream().filter(cell -> cell.getLower() == cell.getUpper()).count())
        + " of "
        + Words.count(cells.size(), "cell");
  }

  private static Report.Section reason(
      MarginsResult result, CompiledModel compiled, TableTerms table) {
    IntVector form = result.getViolated();
    if (form == null) {
      return Report.Section.of("Two margins disagree", String.valueOf(result.getDisagreement()));
    }
    return Report.Section.of(
        "In every table this sum of margins is at least 0, and here it is "
            + form.dot(table.data().published().orElseThrow()),
        Elements.sum(compiled.rowLabels(), form, r -> form.get(r).abs().toString()));
  }

  @Override
  public void json(Answer answer, JsonText json) {
    MarginsResult result = (MarginsResult) answer.result();
    TableTerms table = answer.compiled().terms().table();
    if (isAudit(answer)) {
      new AuditPresentation(answer).json(json);
      return;
    }
    DisclosureText text = new DisclosureText(result, table);
    Set<Integer> forced = Set.copyOf(result.getForcedZero());
    RationalVector solution = result.getTable();
    json.field("verdict", result.getVerdict())
        .field("mleExists", result.isMleUnknown() ? null : result.isMleExists())
        .field("axes", table.shape().axes().stream().map(TableShape.Factor::name).toList())
        .objects(
            "cells",
            IntStream.range(0, result.getCells().size()).boxed().toList(),
            c -> {
              text.json(c, json);
              json.field("forcedZero", forced.contains(c + 1));
            })
        .field("forcedZero", result.getForcedZero().stream().map(c -> text.labels(c - 1)).toList())
        .optional(
            "table", solution != null && solution.isIntegral() ? solution.numerators() : solution)
        .optional("disagreement", result.getDisagreement())
        .optional("violated", result.getViolated())
        .optional("rowLabels", result.getViolated() == null ? null : answer.compiled().rowLabels());
  }

  @Override
  public Optional<Grid> sheet(Answer answer) {
    return isAudit(answer)
        ? Optional.of(new AuditPresentation(answer).listing())
        : Optional.empty();
  }
}
