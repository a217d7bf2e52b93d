package org.lacuna.reports.results;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lacuna.model.ComparisonResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.options.Wording;
import org.lacuna.reports.export.HtmlPage;
import org.lacuna.reports.export.LatexPaper;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.layout.Report;

/**
 * One report of what has been asked of a table.
 *
 * @param lead the sections that come first, such as the counts
 * @param hasComparison whether the table of models follows
 * @param others the answers about single models
 */
public record WholeAnalysis(
    List<Report.Section> lead,
    Answer comparison,
    boolean hasComparison,
    List<Answer> others,
    String source) {
  /** As HTML or LaTeX. */
  public void write(Format format, Writer out) {
    Report first = Presentations.report(comparison, Wording.SETTINGS);
    List<Report.Section> sections = new ArrayList<>(lead);
    sections.addAll(hasComparison ? first.sections() : List.of());
    for (Answer answer : others) {
      Report report = Presentations.report(answer, Wording.SETTINGS);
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
                : Question.titleOf(comparison) + (hasComparison ? ": " + first.verdict() : ""),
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
