package org.lacuna.io.questions;

import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.export.JsonText;
import org.lacuna.io.report.Elements;
import org.lacuna.io.report.Grid;
import org.lacuna.io.report.OrbitWords;
import org.lacuna.io.report.PolyhedronReport;
import org.lacuna.io.report.Presentation;
import org.lacuna.io.report.Report;
import org.lacuna.io.report.Reports;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Orbit;
import org.lacuna.model.Statistics;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.questions.HilbertAnalysis;
import org.lacuna.model.terms.Words;

/** A Hilbert basis, orbit by orbit. */
public final class HilbertPresentation implements Presentation {
  /** Past this many orbits of holes, the rest are left to the table of orbits. */
  private static final int SHOWN_HOLES = 200;

  @Override
  public Report report(Answer answer) {
    HilbertResult result = (HilbertResult) answer.result();
    Subject subject = answer.subject();
    if (result.isPolyhedron()) {
      return PolyhedronReport.of(subject, result);
    }
    List<Orbit> orbits = result.getOrbits();
    List<Orbit> holes = orbits.stream().filter(Orbit::isHole).toList();
    List<Report.Fact> facts = facts(result, holes);
    List<Report.Section> sections = new ArrayList<>();
    if (!result.getLineality().isEmpty()) {
      facts.add(new Report.Fact("Lineality", Integer.toString(result.getLineality().size())));
      sections.add(
          new Report.Section(
              "The cone contains lines. Basis elements count modulo these vectors",
              result.getLineality().stream().map(v -> "±(" + v.join(", ") + ")").toList(),
              List.of()));
    }
    if (result.getMissingUnit() != null) {
      sections.add(
          Elements.vector(
              subject,
              "A lattice point on these lines that is no sum of generators",
              result.getMissingUnit()));
    }
    if (!orbits.isEmpty()) {
      sections.add(Report.Section.of(OrbitWords.TABLE, List.of(orbitTable(result))));
    }
    List<String> names = holes.isEmpty() ? List.of() : Elements.generatorNames(subject);
    for (Orbit hole : holes.subList(0, Math.min(SHOWN_HOLES, holes.size()))) {
      sections.add(
          Elements.vector(
              subject,
              OrbitWords.heading(orbits.indexOf(hole) + 1, hole),
              hole.getRepresentative()));
      if (hole.getWeights() != null) {
        sections.add(Elements.weights(subject, names, hole.getWeights()));
      }
    }
    if (holes.size() > SHOWN_HOLES) {
      sections.add(
          Report.Section.of(
              Words.count(holes.size() - SHOWN_HOLES, "further orbit") + " of holes",
              "They are in the table above; --json gives their weights too."));
    }
    return Reports.about(
        subject,
        HilbertAnalysis.normality(result)
            .map(normal -> Reports.normality(subject, normal))
            .orElse(
                result.isOfMonoid()
                    ? "has " + Words.count(orbits.size(), "minimal generator") + "."
                    : "has no hole up to degree "
                        + result.getMaxDegree()
                        + ". Whether it is normal is left open."),
        facts,
        sections,
        result);
  }

  private static List<Report.Fact> facts(HilbertResult result, List<Orbit> holes) {
    List<Orbit> orbits = result.getOrbits();
    List<Report.Fact> facts = new ArrayList<>();
    String upTo = result.getMaxDegree() == null ? "" : ", up to degree " + result.getMaxDegree();
    facts.add(
        new Report.Fact(
            "Hilbert basis",
            inOrbits(orbits, "element") + (upTo.isEmpty() ? "" : upTo + "; incomplete")));
    if (!result.isOfMonoid()) {
      facts.add(
          new Report.Fact(
              "Holes", (holes.isEmpty() ? "none in the basis" : inOrbits(holes, "hole")) + upTo));
    }
    if (result.getMinimalGenerators() != null) {
      facts.add(
          new Report.Fact(
              "Minimal generators",
              Words.count(result.getMinimalGenerators()) + ", of the monoid itself"));
    }
    facts.add(
        new Report.Fact(
            "Dimension",
            result.getDimension() + ", in a space of dimension " + result.getAmbientDimension()));
    facts.add(
        new Report.Fact(
            "Generators",
            Words.count(result.getGenerators())
                + ", on "
                + Words.count(result.getExtremeRays(), "extreme ray")));
    facts.add(new Report.Fact("Group order", Words.count(result.getGroupOrder())));
    Statistics statistics = result.getStatistics();
    if (statistics.getStructure() != null) {
      facts.add(new Report.Fact("Structure", statistics.getStructure()));
    }
    if (statistics.getConfirmedBy() != null) {
      facts.add(
          new Report.Fact(
              "Cross-check",
              statistics.getAlgorithm()
                  + " and "
                  + statistics.getConfirmedBy()
                  + " agree on every element"));
    }
    return facts;
  }

  private static String inOrbits(List<Orbit> orbits, String noun) {
    return Words.count(HilbertAnalysis.size(orbits), noun)
        + " in "
        + Words.count(orbits.size(), "orbit");
  }

  /** One line for each orbit. */
  private static Grid orbitTable(HilbertResult result) {
    List<List<String>> rows = new ArrayList<>();
    for (Orbit orbit : result.getOrbits()) {
      rows.add(
          OrbitWords.row(
              rows.size() + 1,
              orbit,
              result.getGroupOrder().divide(orbit.getSize()),
              orbit.getRepresentative().toString()));
    }
    return Grid.listing(
        List.of("orbit", "degree", "size", "stabiliser", "kind", "representative"), rows);
  }

  @Override
  public void json(Answer answer, JsonText json) {
    HilbertResult result = (HilbertResult) answer.result();
    boolean known = !result.isPolyhedron() || result.getGenerators() > 0;
    json.field("ambientDimension", result.getAmbientDimension())
        .field("dimension", known ? result.getDimension() : null)
        .field("generators", known ? result.getGenerators() : null)
        .field("extremeRays", known ? result.getExtremeRays() : null)
        .field("groupOrder", result.getGroupOrder())
        .field("normal", HilbertAnalysis.normality(result).orElse(null))
        .field("complete", result.getMaxDegree() == null)
        .optional("maxDegree", result.getMaxDegree())
        .field("hilbertBasisSize", HilbertAnalysis.size(result.getOrbits()))
        .optional("moduleGeneratorCount", result.isPolyhedron() ? result.getPoints().size() : null)
        .optional("minimalGenerators", result.getMinimalGenerators())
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

  @Override
  public void elements(Answer answer, Progress progress, JsonText json) {
    HilbertResult result = (HilbertResult) answer.result();
    try (OrbitElements elements = new OrbitElements(answer.subject(), result, progress)) {
      json.name("hilbertBasis")
          .array(
              () -> elements.forEach(result.getOrbits(), (orbit, element) -> json.value(element)));
    }
    if (result.isPolyhedron()) {
      json.field(
          "moduleGenerators", result.getPoints().stream().map(Orbit::getRepresentative).toList());
    }
  }
}
