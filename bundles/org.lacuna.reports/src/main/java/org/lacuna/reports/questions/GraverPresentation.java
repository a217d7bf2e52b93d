package org.lacuna.reports.questions;

import java.util.List;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.MarkovResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;

/** A Graver basis, orbit by orbit. */
public final class GraverPresentation extends MarkovPresentation {
  @Override
  public Report report(Answer answer) {
    MarkovResult result = (MarkovResult) answer.result();
    return Reports.about(
        answer.compiled(),
        "has a Graver basis of "
            + Words.count(OrbitElements.size(result.getOrbits()), "move")
            + ".",
        List.of(
            byDegree(result),
            new Report.Fact("Orbits", Words.count(result.getOrbits().size())),
            new Report.Fact("Group order", Words.count(result.getGroupOrder()))),
        sections(answer),
        result);
  }

  @Override
  public void json(Answer answer, JsonText json) {
    MarkovResult result = (MarkovResult) answer.result();
    json.field("groupOrder", result.getGroupOrder())
        .field("graverBasisSize", OrbitElements.size(result.getOrbits()))
        .name("degrees")
        .object(
            () -> degrees(result).forEach((degree, count) -> json.field(degree.toString(), count)))
        .objects(
            "orbits",
            result.getOrbits(),
            orbit ->
                json.field("degree", orbit.getDegree())
                    .field("size", orbit.getSize())
                    .field("representative", orbit.getRepresentative()))
        .optional("columns", columns(answer));
  }

  @Override
  public void elements(Answer answer, Progress progress, JsonText json) {
    json.name("graverBasis")
        .array(() -> forEachMove(answer, progress, (orbit, move) -> json.value(move)));
  }
}
