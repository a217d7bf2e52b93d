package org.lacuna.reports.questions;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Orbit;
import org.lacuna.model.Statistics;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.BasisKind;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.text.Words;
import org.lacuna.reports.export.Exports;
import org.lacuna.reports.layout.Elements;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Listing;
import org.lacuna.reports.layout.PolyhedronReport;
import org.lacuna.reports.layout.Presentation;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;
import org.lacuna.reports.listings.ElementListing;

/** A Hilbert basis, orbit by orbit. */
public final class HilbertPresentation implements Presentation {
  /** Past this many orbits of holes, the rest are left to the table of orbits. */
  private static final int SHOWN_HOLES = 200;

  @Override
  public Report report(Answer answer) {
    HilbertResult result = (HilbertResult) answer.result();
    CompiledModel compiled = answer.compiled();
    BasisKind kind = BasisKind.of(result);
    if (kind instanceof BasisKind.LatticePoints points) {
      return PolyhedronReport.of(compiled, result, points.isBounded());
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
              compiled,
              "A lattice point on these lines that is no sum of generators",
              result.getMissingUnit()));
    }
    Listing listing = new ElementListing(compiled, result);
    if (!orbits.isEmpty()) {
      sections.add(listing.table(IntVector::toString));
    }
    sections.addAll(listing.sections(ElementListing::isHole, SHOWN_HOLES));
    if (holes.size() > SHOWN_HOLES) {
      sections.add(
          Report.Section.of(
              Words.count(holes.size() - SHOWN_HOLES, "further orbit") + " of holes",
              "They are in the table above; the JSON gives their weights too."));
    }
    return Reports.about(
        compiled,
        kind.normality()
            .map(normal -> Reports.normality(compiled, normal))
            .orElse(
                kind instanceof BasisKind.UpToDegree part
                    ? "has no hole up to degree "
                        + part.degree()
                        + ". Whether it is normal is left open."
                    : "has " + Words.count(orbits.size(), "minimal generator") + "."),
        facts,
        sections,
        result);
  }

  private static List<Report.Fact> facts(HilbertResult result, List<Orbit> holes) {
    List<Orbit> orbits = result.getOrbits();
    List<Report.Fact> facts = new ArrayList<>();
    BasisKind kind = BasisKind.of(result);
    String upTo =
        kind instanceof BasisKind.UpToDegree part ? ", up to degree " + part.degree() : "";
    facts.add(
        new Report.Fact(
            "Hilbert basis",
            inOrbits(orbits, "element") + (upTo.isEmpty() ? "" : upTo + "; incomplete")));
    if (!(kind instanceof BasisKind.MinimalGenerators)) {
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
    return Words.count(OrbitElements.size(orbits), noun)
        + " in "
        + Words.count(orbits.size(), "orbit");
  }

  @Override
  public void json(Answer answer, JsonText json) {
    HilbertResult result = (HilbertResult) answer.result();
    boolean known = !answer.isOfPolyhedron() || result.getGenerators() > 0;
    json.field("ambientDimension", result.getAmbientDimension())
        .field("dimension", known ? result.getDimension() : null)
        .field("generators", known ? result.getGenerators() : null)
        .field("extremeRays", known ? result.getExtremeRays() : null)
        .field("groupOrder", result.getGroupOrder())
        .field("normal", BasisKind.of(result).normality().orElse(null))
        .field("complete", result.getMaxDegree() == null)
        .optional("maxDegree", result.getMaxDegree())
        .field("hilbertBasisSize", OrbitElements.size(result.getOrbits()))
        .optional(
            "moduleGeneratorCount", answer.isOfPolyhedron() ? result.getPoints().size() : null)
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
    try (OrbitElements elements = new OrbitElements(answer.compiled(), result, progress)) {
      json.name("hilbertBasis")
          .array(
              () -> elements.forEach(result.getOrbits(), (orbit, element) -> json.value(element)));
    }
    if (answer.isOfPolyhedron()) {
      json.field(
          "moduleGenerators", result.getPoints().stream().map(Orbit::getRepresentative).toList());
    }
  }

  @Override
  public Set<Format> ownFormats() {
    return Set.of(Format.CSV, Format.LATEX, Format.FOUR_TI_TWO, Format.NORMALIZ);
  }

  @Override
  public void export(Answer answer, Format format, boolean all, Progress progress, Writer out) {
    Exports.basis((HilbertResult) answer.result(), answer.compiled(), format, all, progress, out);
  }

  @Override
  public Optional<Listing> listing(Answer answer) {
    return Optional.of(new ElementListing(answer.compiled(), (HilbertResult) answer.result()));
  }
}
