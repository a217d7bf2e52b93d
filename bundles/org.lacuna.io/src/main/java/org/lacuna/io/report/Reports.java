package org.lacuna.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lacuna.model.FacetsResult;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.HolesResult;
import org.lacuna.model.ImplicationResult;
import org.lacuna.model.ImsetResult;
import org.lacuna.model.MarginsResult;
import org.lacuna.model.NormalityResult;
import org.lacuna.model.Result;
import org.lacuna.model.Statistics;
import org.lacuna.model.SurveyResult;
import org.lacuna.model.TriangulationResult;
import org.lacuna.model.VerificationResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Question;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.Words;

/** Chooses the report for a result. */
public final class Reports {
  private Reports() {}

  public static Report of(Answer answer) {
    Result result = answer.result();
    return switch (Question.of(result)) {
      case HILBERT -> HilbertReport.of((HilbertResult) result, answer.subject());
      case NORMAL -> HilbertReport.of((NormalityResult) result, answer.subject());
      case FACETS -> ConeReports.of((FacetsResult) result, answer.subject());
      case TRIANGULATE -> ConeReports.of((TriangulationResult) result, answer.subject());
      case HOLES -> ConeReports.of((HolesResult) result, answer.subject());
      case VERIFY -> ConeReports.of((VerificationResult) result, answer.subject());
      case MARGINS -> MarginsReport.of((MarginsResult) result, answer.subject());
      case IMPLIES ->
          result instanceof ImsetResult imset
              ? ImplicationReport.of(imset, answer.subject())
              : ImplicationReport.of((ImplicationResult) result, answer.subject());
      case SURVEY_CUTS, SURVEY_TABLES -> SurveyReport.of((SurveyResult) result);
    };
  }

  /** A report whose verdict is a sentence about the model. */
  static Report about(
      Subject subject,
      String predicate,
      List<Report.Fact> facts,
      List<Report.Section> sections,
      Result result) {
    String description = subject.terms().description();
    String opening =
        subject.name() == null
            ? Words.capitalised(description)
            : subject.name() + ", " + description + ",";
    return new Report(opening + " " + predicate, facts, sections, method(result.getStatistics()));
  }

  static List<Report.Fact> method(Statistics statistics) {
    List<Report.Fact> facts = new ArrayList<>();
    if (statistics.getAlgorithm() != null) {
      facts.add(
          new Report.Fact(
              "Algorithm",
              statistics.getAlgorithm() + (statistics.isSymmetry() ? "" : ", without symmetry")));
    }
    if (statistics.getSimplices() > 0) {
      facts.add(new Report.Fact("Simplices", Words.count(statistics.getSimplices())));
      facts.add(new Report.Fact("Candidates", Words.count(statistics.getCandidates())));
      facts.add(
          new Report.Fact("Facets held at the peak", Words.count(statistics.getPeakFacets())));
    }
    facts.add(
        new Report.Fact(
            "Time",
            String.format(
                Locale.ROOT,
                "%.2f s on %s",
                statistics.getSeconds(),
                Words.count(statistics.getThreads(), "thread"))));
    return facts;
  }
}
