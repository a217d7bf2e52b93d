package org.lacuna.io.questions;

import java.util.ArrayList;
import java.util.List;
import org.lacuna.io.export.JsonText;
import org.lacuna.io.report.Elements;
import org.lacuna.io.report.Presentation;
import org.lacuna.io.report.Report;
import org.lacuna.io.report.Reports;
import org.lacuna.model.NormalityResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Subject;

/** The verdict of a normality test, with its hole. */
public final class NormalPresentation implements Presentation {
  @Override
  public Report report(Answer answer) {
    NormalityResult result = (NormalityResult) answer.result();
    Subject subject = answer.subject();
    List<Report.Section> sections = new ArrayList<>();
    if (result.getWitness() != null) {
      sections.add(Elements.vector(subject, "A hole", result.getWitness()));
    }
    if (result.getWeights() != null) {
      sections.add(Elements.weights(subject, result.getWeights()));
    }
    return Reports.about(
        subject, Reports.normality(subject, result.isNormal()), List.of(), sections, result);
  }

  @Override
  public void json(Answer answer, JsonText json) {
    NormalityResult result = (NormalityResult) answer.result();
    json.field("normal", result.isNormal())
        .field("witness", result.getWitness())
        .optional("weights", result.getWeights());
  }
}
