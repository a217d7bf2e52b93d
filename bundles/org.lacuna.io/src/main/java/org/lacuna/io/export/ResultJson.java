package org.lacuna.io.export;

import java.io.Writer;
import org.lacuna.engine.run.Progress;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.NormalityResult;
import org.lacuna.model.Result;
import org.lacuna.model.Statistics;
import org.lacuna.model.analysis.HilbertAnalysis;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.analysis.Subject;

/** The JSON form of each result. Users' scripts rely on every name here. */
public final class ResultJson {
  private ResultJson() {}

  /** Writes a result; with {@code all}, a Hilbert basis is listed element by element as well. */
  public static void write(
      Result result, Subject subject, boolean all, Progress progress, Writer out) {
    JsonText.line(
        out,
        json -> {
          json.field("model", result.getModelName());
          if (result instanceof HilbertResult hilbert) {
            hilbert(hilbert, json);
            if (all) {
              try (OrbitElements elements = new OrbitElements(subject, result, progress)) {
                json.name("hilbertBasis")
                    .array(
                        () ->
                            elements.forEach(
                                hilbert.getOrbits(), (orbit, element) -> json.value(element)));
              }
            }
          } else if (result instanceof NormalityResult normality) {
            json.field("normal", normality.isNormal())
                .field("witness", normality.getWitness())
                .optional("weights", normality.getWeights());
          }
          statistics(result.getStatistics(), json);
        });
  }

  private static void hilbert(HilbertResult result, JsonText json) {
    json.field("ambientDimension", result.getAmbientDimension())
        .field("dimension", result.getDimension())
        .field("generators", result.getGenerators())
        .field("extremeRays", result.getExtremeRays())
        .field("groupOrder", result.getGroupOrder())
        .field("normal", result.isNormal())
        .field("hilbertBasisSize", HilbertAnalysis.size(result.getOrbits()))
        .objects(
            "orbits",
            result.getOrbits(),
            orbit ->
                json.field("degree", orbit.getDegree())
                    .field("size", orbit.getSize())
                    .field("hole", orbit.isHole())
                    .field("representative", orbit.getRepresentative())
                    .optional("weights", orbit.getWeights()))
        .optional("lineality", result.getLineality().isEmpty() ? null : result.getLineality())
        .optional("missingUnit", result.getMissingUnit());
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
              json.field("seconds", statistics.getSeconds());
            });
  }
}
