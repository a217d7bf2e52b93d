package org.lacuna.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.NormalityResult;
import org.lacuna.model.Result;
import org.lacuna.model.Statistics;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.Words;

/** Chooses the report for a result. */
public final class Reports {
  private Reports() {}

  public static Report of(Result result, Subject subject) {
    if (result instanceof HilbertResult hilbert) {
      return HilbertReport.of(hilbert, subject);
    }
    if (result instanceof NormalityResult normality) {
      return HilbertReport.of(normality, subject);
    }
    throw new IllegalArgumentException("no report for " + result.eClass().getName());
  }

  /** The model as the subject of a sentence. */
  static String opening(Subject subject) {
    String description = subject.terms().description();
    return subject.name() == null
        ? "T" + description.substring(1)
        : subject.name() + ", " + description + ",";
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
