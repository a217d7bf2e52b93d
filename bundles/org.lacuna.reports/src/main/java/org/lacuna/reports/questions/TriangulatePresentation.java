package org.lacuna.reports.questions;

import java.util.List;
import org.lacuna.model.Result;
import org.lacuna.model.TriangulationResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Presentation;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;

/** The size and volume of a triangulation. */
public final class TriangulatePresentation implements Presentation {
  @Override
  public Report report(Answer answer) {
    TriangulationResult result = (TriangulationResult) answer.result();
    CompiledModel compiled = answer.compiled();
    return Reports.about(
        compiled,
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
