package org.lacuna.reports.questions;

import java.util.ArrayList;
import java.util.List;
import org.lacuna.model.NormalityResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.reports.layout.Elements;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Presentation;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;

/** The verdict of a normality test, with its hole. */
public final class NormalPresentation implements Presentation {
  @Override
  public Report report(Answer answer) {
    NormalityResult result = (NormalityResult) answer.result();
    CompiledModel compiled = answer.compiled();
    List<Report.Section> sections = new ArrayList<>();
    if (result.getWitness() != null) {
      sections.add(Elements.vector(compiled, "A hole", result.getWitness()));
    }
    if (result.getWeights() != null) {
      sections.add(Elements.weights(compiled, result.getWeights()));
    }
    return Reports.about(
        compiled, Reports.normality(compiled, result.isNormal()), List.of(), sections, result);
  }

  @Override
  public void json(Answer answer, JsonText json) {
    NormalityResult result = (NormalityResult) answer.result();
    json.field("normal", result.isNormal())
        .field("witness", result.getWitness())
        .optional("weights", result.getWeights());
  }
}
