package org.lacuna.reports.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Result;
import org.lacuna.model.Statistics;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.options.StoredAssumptions;
import org.lacuna.model.questions.HilbertAnalysis;
import org.lacuna.model.terms.ConeTerms;
import org.lacuna.reports.export.AssumptionsJson;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Presentation;

/** A result as one JSON object: what all questions share, around the fields of its own. */
public final class ResultJson {
  private static final Set<String> VECTORS =
      Set.of(
          "representative",
          "weights",
          "witness",
          "columns",
          "rays",
          "lineality",
          "missingUnit",
          "hole",
          "face",
          "coordinates",
          "generatorNames");

  private ResultJson() {}

  /** One line, for a row of a survey. */
  public static String withoutVectors(Answer answer) {
    StringWriter whole = new StringWriter();
    write(answer, false, Progress.NONE, whole);
    JsonObject object = JsonParser.parseString(whole.toString()).getAsJsonObject();
    List.of("format", "model").forEach(object::remove);
    removeVectors(object);
    return object.toString();
  }

  private static void removeVectors(JsonElement element) {
    if (element instanceof JsonObject object) {
      object
          .entrySet()
          .removeIf(
              field -> VECTORS.contains(field.getKey()) && !field.getValue().isJsonPrimitive());
      object.entrySet().forEach(field -> removeVectors(field.getValue()));
    } else if (element instanceof JsonArray array) {
      array.forEach(ResultJson::removeVectors);
    }
  }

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
          answer.model().ifPresent(compiled -> names(compiled, json));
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

  /** Only where the model has given them. */
  private static void names(CompiledModel compiled, JsonText json) {
    if (compiled.terms() instanceof ConeTerms cone) {
      json.optional("coordinates", cone.names().coordinates().isEmpty() ? null : cone.variables())
          .optional(
              "generatorNames",
              cone.names().generators().isEmpty() ? null : compiled.columnLabels());
    }
  }
}
