package org.lacuna.io.export;

import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.report.Presentation;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Result;
import org.lacuna.model.Statistics;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.Setting;
import org.lacuna.model.options.StoredAssumptions;
import org.lacuna.model.options.Wording;
import org.lacuna.model.questions.HilbertAnalysis;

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
          answer.model().ifPresent(subject -> json.field("model", result.getModelName()));
          Presentation presentation = Presentation.of(result);
          json.optional("unfinished", result.getStatistics().isCutShort() ? true : null);
          presentation.json(answer, json);
          if (all) {
            presentation.elements(answer, progress, json);
          }
          assumptions(StoredAssumptions.of(result), json);
          statistics(result.getStatistics(), json);
        });
  }

  /** The field that every answer has. */
  public static void assumptions(List<Assumption> assumptions, JsonText json) {
    json.objects(
        "assumptions",
        assumptions,
        one ->
            json.field("kind", one.kind().word())
                .field("text", one.text())
                .field("option", one.settledBy().map(Wording.FLAGS::of).orElse(null))
                .field("doubtful", one.isDoubtful())
                .field("place", one.place().isEmpty() ? null : one.place())
                .objects(
                    "alternatives",
                    one.alternatives(),
                    other ->
                        json.field("text", other.reading())
                            .field("arguments", arguments(other.setting())))
                .field("confirmation", arguments(one.confirmation())));
  }

  private static @Nullable List<String> arguments(Optional<Setting> setting) {
    return setting.filter(Setting::isComplete).map(Setting::arguments).orElse(null);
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
