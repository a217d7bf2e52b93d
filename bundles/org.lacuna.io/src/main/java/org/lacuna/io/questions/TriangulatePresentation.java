package org.lacuna.io.questions;

import java.util.List;
import org.lacuna.io.export.JsonText;
import org.lacuna.io.report.Presentation;
import org.lacuna.io.report.Report;
import org.lacuna.io.report.Reports;
import org.lacuna.model.Result;
import org.lacuna.model.TriangulationResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.Words;

/** The size and volume of a triangulation. */
public final class TriangulatePresentation implements Presentation {
  @Override
  public Report report(Answer answer) {
    TriangulationResult result = (TriangulationResult) answer.result();
    Subject subject = answer.subject();
    return Reports.about(
        subject,
        "has a placing triangulation of volume " + Words.count(result.getVolume()) + ".",
        List.of(
            new Report.Fact(
                "Simplices",
                Words.count(result.getSimplices())
                    + ", with the generators placed in the matrix's order"),
            new Report.Fact(
                "Volume",
                Words.count(result.getVolume())
                    + ", the sum of their determinants in the lattice")),
        List.of(),
        result);
  }

  @Override
  public void json(Answer answer, JsonText json) {
    TriangulationResult result = (TriangulationResult) answer.result();
    json.field("simplices", result.getSimplices()).field("volume", result.getVolume());
  }

  @Override
  public String figure(Result result) {
    return Words.count(((TriangulationResult) result).getSimplices());
  }
}
