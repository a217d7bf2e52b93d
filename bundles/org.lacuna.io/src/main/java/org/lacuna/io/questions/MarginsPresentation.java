package org.lacuna.io.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.io.export.JsonText;
import org.lacuna.io.report.Elements;
import org.lacuna.io.report.Presentation;
import org.lacuna.io.report.Report;
import org.lacuna.io.report.Reports;
import org.lacuna.io.report.TableGrids;
import org.lacuna.model.CellRange;
import org.lacuna.model.MarginsResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Words;

/** The report on a table's margins, with the cell bounds as a heat map. */
public final class MarginsPresentation implements Presentation {
  private static final int NAMED_CELLS = 40;

  @Override
  public Report report(Answer answer) {
    MarginsResult result = (MarginsResult) answer.result();
    Subject subject = answer.subject();
    TableTerms table = subject.terms().table();
    if (result.getTable() == null) {
      return Reports.about(
          subject,
          "is impossible: no table, not even one of fractions, has these margins.",
          List.of(),
          List.of(reason(result, subject, table)),
          result);
    }
    List<CellRange> cells = result.getCells();
    List<Report.Fact> facts =
        new ArrayList<>(
            List.of(
                new Report.Fact(
                    "MLE",
                    result.isMleExists()
                        ? "exists"
                        : "does not exist: the margins force "
                            + Words.count(result.getForcedZero().size(), "cell")
                            + " to zero")));
    List<Report.Section> sections = new ArrayList<>();
    if (!cells.isEmpty()) {
      long unproven =
          cells.stream().filter(cell -> !cell.isLowerSharp() || !cell.isUpperSharp()).count();
      facts.add(new Report.Fact("Given away", givenAway(cells)));
      facts.add(
          new Report.Fact(
              "Bounds",
              unproven == 0
                  ? "all proven sharp"
                  : "all hold; for "
                      + Words.count(unproven, "cell")
                      + " they are not proven sharp"));
      double widest =
          Math.max(
              1,
              cells.stream().mapToLong(cell -> cell.getUpper() - cell.getLower()).max().orElse(1));
      sections.add(
          new Report.Section(
              "Bounds on each cell",
              List.of(
                  "!  the margins give the cell away;   *  the real bound is looser;   ?  not proven sharp"),
              TableGrids.cells(
                  table,
                  c -> text(cells.get(c)),
                  c ->
                      cells.get(c).getLower() == cells.get(c).getUpper()
                          ? -1
                          : Math.sqrt(
                              (cells.get(c).getUpper() - cells.get(c).getLower()) / widest))));
    }
    if (!result.isMleExists()) {
      List<String> labels = subject.columnLabels();
      sections.add(
          new Report.Section(
              "Cells that are zero in every table with these margins",
              Stream.concat(
                      result.getForcedZero().stream()
                          .limit(NAMED_CELLS)
                          .map(c -> labels.get(c - 1)),
                      Stream.of("and more, which --json lists")
                          .filter(more -> result.getForcedZero().size() > NAMED_CELLS))
                  .toList(),
              List.of()));
    }
    sections.add(Elements.weights(subject, result.getTable()));
    return Reports.about(
        subject,
        cells.isEmpty()
            ? "is a hole: tables of fractions have these margins, and no table of whole numbers does."
            : table.counts().isPresent()
                ? "has margins that give away "
                    + (cells.stream().allMatch(cell -> cell.isLowerSharp() && cell.isUpperSharp())
                        ? ""
                        : "at least ")
                    + givenAway(cells)
                    + "."
                : "exists: a table of whole numbers has these margins.",
        facts,
        sections,
        result);
  }

  private static String givenAway(List<CellRange> cells) {
    return Words.count(cells.stream().filter(cell -> cell.getLower() == cell.getUpper()).count())
        + " of "
        + Words.count(cells.size(), "cell");
  }

  private static String text(CellRange cell) {
    return (cell.getLower() == cell.getUpper()
            ? cell.getLower() + "!"
            : cell.getLower()
                + (cell.isLowerSharp() ? "" : "?")
                + ".."
                + cell.getUpper()
                + (cell.isUpperSharp() ? "" : "?"))
        + (cell.isLooser() ? "*" : "");
  }

  private static Report.Section reason(MarginsResult result, Subject subject, TableTerms table) {
    IntVector form = result.getViolated();
    if (form == null) {
      return Report.Section.of("Two margins disagree", String.valueOf(result.getDisagreement()));
    }
    return Report.Section.of(
        "In every table this sum of margins is at least 0, and here it is "
            + form.dot(table.sides(subject.columns())),
        Elements.sum(subject.rowLabels(), form, r -> form.get(r).abs().toString()));
  }

  @Override
  public void json(Answer answer, JsonText json) {
    MarginsResult result = (MarginsResult) answer.result();
    TableTerms table = answer.subject().terms().table();
    List<List<String>> labels = table.freeCells().stream().map(table::levelsOf).toList();
    Set<Integer> forced = Set.copyOf(result.getForcedZero());
    RationalVector solution = result.getTable();
    json.field("verdict", result.getVerdict())
        .field("mleExists", result.isMleExists())
        .field("axes", table.axes().stream().map(TableTerms.Factor::name).toList())
        .objects(
            "cells",
            IntStream.range(0, result.getCells().size()).boxed().toList(),
            c -> {
              CellRange cell = result.getCells().get(c);
              json.field("cell", labels.get(c))
                  .field("lower", cell.getLower())
                  .field("upper", cell.getUpper())
                  .field("sharp", cell.isLowerSharp() && cell.isUpperSharp())
                  .field("disclosed", cell.getLower() == cell.getUpper())
                  .field("realBoundLooser", cell.isLooser())
                  .field("forcedZero", forced.contains(c + 1));
            })
        .field("forcedZero", result.getForcedZero().stream().map(c -> labels.get(c - 1)).toList())
        .optional(
            "table", solution != null && solution.isIntegral() ? solution.numerators() : solution)
        .optional("disagreement", result.getDisagreement())
        .optional("violated", result.getViolated())
        .optional("rowLabels", result.getViolated() == null ? null : answer.subject().rowLabels());
  }
}
