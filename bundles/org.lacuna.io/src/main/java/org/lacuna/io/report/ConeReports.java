package org.lacuna.io.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.model.FacetClass;
import org.lacuna.model.FacetsResult;
import org.lacuna.model.HoleFamily;
import org.lacuna.model.HolesResult;
import org.lacuna.model.TriangulationResult;
import org.lacuna.model.VerificationResult;
import org.lacuna.model.analysis.ConeAnalysis;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.Words;

/** The reports of facets, a triangulation, all holes, and a verification. */
final class ConeReports {
  private static final int SHOWN = 200;

  private ConeReports() {}

  static Report of(FacetsResult result, Subject subject) {
    List<List<String>> rows = new ArrayList<>();
    List<Report.Section> sections = new ArrayList<>();
    for (FacetClass orbit : result.getOrbits()) {
      IntVector form = orbit.getRepresentative();
      long on = subject.columns().stream().filter(g -> form.dot(g).signum() == 0).count();
      rows.add(
          List.of(
              Integer.toString(rows.size() + 1),
              Words.count(orbit.getSize()),
              Words.count(on),
              form.toString()));
      if (rows.size() <= SHOWN) {
        sections.add(
            Elements.vector(
                subject,
                "Orbit "
                    + rows.size()
                    + ": "
                    + Words.count(orbit.getSize(), "facet")
                    + ". The sum with these coefficients is at least 0",
                form));
      }
    }
    sections.add(
        0,
        Report.Section.of(
            "Orbits",
            List.of(
                Grid.listing(
                    List.of("orbit", "size", "generators on it", "representative"), rows))));
    return Reports.about(
        subject,
        "has "
            + Words.count(ConeAnalysis.count(result), "facet")
            + " in "
            + Words.count(rows.size(), "orbit")
            + ".",
        List.of(),
        sections,
        result);
  }

  static Report of(TriangulationResult result, Subject subject) {
    return Reports.about(
        subject,
        "has a placing triangulation of volume " + Words.count(result.getVolume()) + ".",
        List.of(
            new Report.Fact(
                "Simplices",
                Words.count(result.getSimplices())
                    + ", with the generators placed in the matrix's order"),
            new Report.Fact(
                "Volume",
                Words.count(result.getVolume())
                    + ", the sum of their determinants in the lattice")),
        List.of(),
        result);
  }

  static Report of(HolesResult result, Subject subject) {
    if (result.getFamilies().isEmpty()) {
      return Reports.about(subject, "is normal: it has no holes.", List.of(), List.of(), result);
    }
    BigInteger count =
        result.getFamilies().stream()
            .map(HoleFamily::getSize)
            .reduce(BigInteger.ZERO, BigInteger::add);
    String families =
        Words.count(count)
            + (count.equals(BigInteger.ONE)
                ? " family"
                : (result.isDisjoint() ? " disjoint" : "") + " families");
    List<Report.Section> sections = new ArrayList<>();
    List<String> labels = subject.columnLabels();
    for (int i = 0; i < Math.min(SHOWN, result.getFamilies().size()); i++) {
      HoleFamily family = result.getFamilies().get(i);
      sections.add(
          Elements.vector(
              subject,
              "Orbit "
                  + (i + 1)
                  + ": "
                  + Words.count(family.getSize(), "image")
                  + " of this point"
                  + (family.getFace().isEmpty()
                      ? ""
                      : " plus the monoid of " + Words.count(family.getFace().size(), "column")),
              family.getHole()));
      Report.Section weights = Elements.weights(subject, family.getWeights());
      sections.add(
          new Report.Section(
              weights.heading() + (family.isUnique() ? ": the only real solution" : ""),
              weights.lines(),
              weights.grids()));
      if (!family.getFace().isEmpty()) {
        sections.add(
            Report.Section.of(
                "The columns"
                    + (family.isFree() ? ", which are independent, so each sum is unique" : ""),
                family.getFace().stream()
                    .map(c -> "N·" + labels.get(c - 1))
                    .collect(Collectors.joining(" + "))));
      }
    }
    return Reports.about(
        subject,
        (result.isComplete() ? "has exactly " : "has at least ") + families + " of holes.",
        List.of(
            new Report.Fact("Orbits of families", Words.count(result.getFamilies().size())),
            new Report.Fact(
                "Complete",
                result.isComplete()
                    ? "yes, proven: every lattice point of the cone outside the monoid is in one"
                    : "not proven: the search reached its limit of work"),
            new Report.Fact("Disjoint", result.isDisjoint() ? "yes, proven" : "not shown")),
        sections,
        result);
  }

  static Report of(VerificationResult result, Subject subject) {
    return Reports.about(
        subject,
        "passes the check.",
        List.of(
            new Report.Fact(
                "Proven",
                Words.count(result.getRepresentatives(), "representative")
                    + ": in the cone, in the lattice, and irreducible"),
            new Report.Fact(
                "Certificates",
                Words.count(result.getStored())
                    + " from the file, "
                    + Words.count(result.getRepresentatives() - result.getStored())
                    + " found now; the same checker read all"),
            new Report.Fact(
                "Verdict",
                result.isNormal()
                    ? "normal, if the basis is complete"
                    : "not normal, which is proven outright"),
            new Report.Fact(
                "Not checked",
                "that no element is missing. Completeness rests on the algorithms; --cross-check runs two")),
        List.of(),
        result);
  }
}
