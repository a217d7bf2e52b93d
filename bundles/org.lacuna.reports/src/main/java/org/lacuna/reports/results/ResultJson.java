package org.lacuna.reports.results;

import java.io.Writer;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Result;
import org.lacuna.model.Statistics;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.options.StoredAssumptions;
import org.lacuna.model.questions.HilbertAnalysis;
import org.lacuna.reports.export.AssumptionsJson;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Presentation;

/** A result as one JSON object: what all questions share, around the fields of its own. */
public final class ResultJson {
  private ResultJson() {}

  /** Writes a result; with {@code all}, a result in orbits is listed element by element as well. */
  public static void write(Answer answer, boolean all, Progress progress, Writer out) {
    Result result = answer.result();
    if (all && result instanceof HilbertResult basis) {
      OrbitElements.checkListable(HilbertAnalysis.listed(basis));
    }
    JsonText.line(
        out,
        json -> {
          answer.model().ifPresent(compiled -> json.field("model", result.getModelName()));
          Presentation presentation = Presentations.of(result);
          json.optional("unfinished", result.getStatistics().isCutShort() ? true : null);
          presentation.json(answer, json);
          if (all) {
            presentation.elements(answer, progress, json);
          }
          AssumptionsJson.write(StoredAssumptions.of(result), json);
          statistics(result.getStatistics(), json);
        });
  }

  private static void statistics(Statistics statistics, JsonText json) {
    json.name("statistics")
        .object(
            () -> {
              if (statistics.getAlgorithm() != null) {
                json.field("algorithm", statistics.getAlgorithm())
                    .field("simplices", statistics.getSimplices())
                    .field("candidates", statistics.getCandidates())
                    .field("peakFacets", statistics.getPeakFacets());
              }
              json.optional("structure", statistics.getStructure())
                  .optional("confirmedBy", statistics.getConfirmedBy())
                  .field("seconds", statistics.getSeconds());
            });
  }
}
