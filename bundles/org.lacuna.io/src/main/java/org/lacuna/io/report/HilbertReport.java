package org.lacuna.io.report;

import java.util.ArrayList;
import java.util.List;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.NormalityResult;
import org.lacuna.model.Orbit;
import org.lacuna.model.Statistics;
import org.lacuna.model.analysis.HilbertAnalysis;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.Words;

/** The reports of a Hilbert basis and of a normality test. */
public final class HilbertReport {
  /** Past this many orbits of holes, the rest are left to the table of orbits. */
  private static final int SHOWN_HOLES = 200;

  private HilbertReport() {}

  private static String lattice(Subject subject) {
    return switch (subject.matrix().getLattice()) {
          case GENERATED -> "the lattice that its generators span";
          case INTEGERS -> "the lattice Z^" + subject.matrix().getRows().size();
          case GIVEN -> "the lattice that the model gives";
        }
        + (subject.matrix().getInequalities().isEmpty()
            ? ""
            : ", with its extreme rays as generators");
  }

  private static String verdict(Subject subject, boolean normal) {
    return "is " + (normal ? "" : "not ") + "normal in " + lattice(subject) + ".";
  }

  static Report of(HilbertResult result, Subject subject) {
    List<Orbit> orbits = result.getOrbits();
    List<Orbit> holes = orbits.stream().filter(Orbit::isHole).toList();
    List<Report.Fact> facts = new ArrayList<>();
    facts.add(new Report.Fact("Hilbert basis", inOrbits(orbits, "element")));
    facts.add(
        new Report.Fact("Holes", holes.isEmpty() ? "none in the basis" : inOrbits(holes, "hole")));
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
    for (Orbit hole : holes.subList(0, Math.min(SHOWN_HOLES, holes.size()))) {
      sections.add(
          Elements.vector(
              subject,
              OrbitWords.heading(orbits.indexOf(hole) + 1, hole),
              hole.getRepresentative()));
      if (hole.getWeights() != null) {
        sections.add(Elements.weights(subject, hole.getWeights()));
      }
    }
    if (holes.size() > SHOWN_HOLES) {
      sections.add(
          Report.Section.of(
              Words.count(holes.size() - SHOWN_HOLES, "further orbit") + " of holes",
              "They are in the table above; --json gives their weights too."));
    }
    return Reports.about(subject, verdict(subject, result.isNormal()), facts, sections, result);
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

  static Report of(NormalityResult result, Subject subject) {
    List<Report.Section> sections = new ArrayList<>();
    if (result.getWitness() != null) {
      sections.add(Elements.vector(subject, "A hole", result.getWitness()));
    }
    if (result.getWeights() != null) {
      sections.add(Elements.weights(subject, result.getWeights()));
    }
    return Reports.about(subject, verdict(subject, result.isNormal()), List.of(), sections, result);
  }
}
