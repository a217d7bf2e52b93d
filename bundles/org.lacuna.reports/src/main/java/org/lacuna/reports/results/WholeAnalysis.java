package org.lacuna.reports.results;

import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.ComparisonResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.text.Words;
import org.lacuna.reports.export.HtmlPage;
import org.lacuna.reports.export.LatexPaper;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.TableGrids;

/**
 * One report of all that has been asked of a table: its counts, the comparison of its models, and
 * the answers about each.
 */
public record WholeAnalysis(Answer comparison, List<Answer> others, String source) {
  private static final int MOST_CELLS_SHOWN = 2000;

  /** A table's counts, shaded by their size. */
  public static Report.Section counts(TableTerms table) {
    IntVector counts = table.observed().orElseThrow();
    BigInteger total = counts.entries().stream().reduce(BigInteger.ZERO, BigInteger::add);
    String heading =
        Words.count(total, "case")
            + " in "
            + Words.count(counts.size(), "cell")
            + ": "
            + table.shape().marginName(table.shape().allAxes());
    if (counts.size() > MOST_CELLS_SHOWN) {
      return new Report.Section(
          heading,
          table.shape().axes().stream()
              .map(axis -> axis.name() + ": " + Words.some(axis.levels()))
              .toList(),
          List.of());
    }
    double largest = Math.max(1, Collections.max(counts.entries()).doubleValue());
    return Report.Section.of(
        heading,
        TableGrids.cells(
            table,
            c -> counts.get(c).toString(),
            c -> Math.sqrt(counts.get(c).doubleValue() / largest)));
  }

  /** As HTML or LaTeX. */
  public void write(Format format, Writer out) {
    Report first = Presentations.report(comparison);
    List<Report.Section> sections =
        new ArrayList<>(List.of(counts(comparison.compiled().terms().table())));
    sections.addAll(first.sections());
    for (Answer answer : others) {
      Report report = Presentations.report(answer);
      List<String> lines = new ArrayList<>(List.of(report.verdict()));
      lines.addAll(report.doubts());
      report.facts().forEach(fact -> lines.add(fact.name() + ": " + fact.value()));
      sections.add(
          new Report.Section(
              Question.titleOf(answer) + " · " + Question.of(answer.result()).title(),
              lines,
              List.of()));
      // A fit and a test both end with the residuals.
      report.sections().stream()
          .filter(
              section ->
                  !section.heading().matches("Residuals.*|Assumptions")
                      || !sections.contains(section))
          .forEach(sections::add);
    }
    Report whole =
        new Report(
            others.size() > 0 && ((ComparisonResult) comparison.result()).getModels().size() == 1
                ? Presentations.report(others.get(0)).verdict()
                : Question.titleOf(comparison) + ": " + first.verdict(),
            first.doubts(),
            first.facts(),
            sections,
            first.method());
    if (format == Format.HTML) {
      HtmlPage.write(whole, source, out);
    } else {
      LatexPaper.write(whole, source, Optional.empty(), out);
    }
  }
}
