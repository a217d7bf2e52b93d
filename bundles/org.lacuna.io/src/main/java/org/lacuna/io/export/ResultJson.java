package org.lacuna.io.export;

import java.io.Writer;
import java.util.List;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.run.Progress;
import org.lacuna.model.FacetsResult;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.HolesResult;
import org.lacuna.model.ImplicationResult;
import org.lacuna.model.ImsetResult;
import org.lacuna.model.MarginsResult;
import org.lacuna.model.NormalityResult;
import org.lacuna.model.Result;
import org.lacuna.model.Statistics;
import org.lacuna.model.SurveyEntry;
import org.lacuna.model.SurveyResult;
import org.lacuna.model.TriangulationResult;
import org.lacuna.model.VerificationResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.ConeAnalysis;
import org.lacuna.model.analysis.HilbertAnalysis;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.analysis.Question;
import org.lacuna.model.survey.Survey;

/** The JSON form of each result. Users' scripts rely on every name here. */
public final class ResultJson {
  private ResultJson() {}

  /** Writes a result; with {@code all}, a Hilbert basis is listed element by element as well. */
  public static void write(Answer answer, boolean all, Progress progress, Writer out) {
    Result result = answer.result();
    JsonText.line(
        out,
        json -> {
          answer.model().ifPresent(subject -> json.field("model", result.getModelName()));
          if (result instanceof HilbertResult hilbert) {
            hilbert(hilbert, json);
            if (all) {
              try (OrbitElements elements = new OrbitElements(answer.subject(), result, progress)) {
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
          } else if (result instanceof FacetsResult facets) {
            json.field("facets", ConeAnalysis.count(facets))
                .objects(
                    "orbits",
                    facets.getOrbits(),
                    orbit ->
                        json.field("size", orbit.getSize())
                            .field("representative", orbit.getRepresentative()));
          } else if (result instanceof TriangulationResult triangulation) {
            json.field("simplices", triangulation.getSimplices())
                .field("volume", triangulation.getVolume());
          } else if (result instanceof HolesResult holes) {
            json.field("complete", holes.isComplete())
                .field("disjoint", holes.isDisjoint())
                .objects(
                    "families",
                    holes.getFamilies(),
                    family ->
                        json.field("hole", family.getHole())
                            .field("size", family.getSize())
                            .field("face", family.getFace())
                            .field("weights", family.getWeights())
                            .field("uniqueWeights", family.isUnique())
                            .field("independentFace", family.isFree()));
          } else if (result instanceof VerificationResult verification) {
            json.field("verified", true)
                .field("representatives", verification.getRepresentatives())
                .field("storedCertificates", verification.getStored())
                .field("completenessChecked", false);
          } else if (result instanceof SurveyResult survey) {
            survey(survey, json);
          } else if (result instanceof MarginsResult margins) {
            DataJson.margins(margins, answer.subject(), json);
          } else if (result instanceof ImplicationResult implication) {
            DataJson.implication(implication, answer.subject(), json);
          } else if (result instanceof ImsetResult imset) {
            DataJson.imset(imset, answer.subject(), json);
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

  private static void survey(SurveyResult result, JsonText json) {
    boolean cuts = Question.of(result) == Question.SURVEY_CUTS;
    List<SurveyEntry> entries = result.getEntries();
    json.field("family", result.getFamily())
        .field("examined", entries.size())
        .optional(
            "k5MinorFree",
            cuts ? entries.stream().filter(entry -> !entry.isK5Minor()).count() : null)
        .field("normal", entries.stream().filter(SurveyEntry::isNormal).count())
        .optional("counterexamples", cuts ? Survey.counterexamples(result) : null)
        .objects(
            "entries",
            entries,
            entry -> {
              if (cuts) {
                json.field("graph6", entry.getName()).field("k5MinorFree", !entry.isK5Minor());
              } else {
                json.field("table", entry.getName())
                    .field("sizes", IntVector.valueOf(entry.getName().replace('x', ' ')));
              }
              json.field("normal", entry.isNormal())
                  .field("inferred", entry.getInferredFrom() != null)
                  .optional("inferredFrom", entry.getInferredFrom());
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
