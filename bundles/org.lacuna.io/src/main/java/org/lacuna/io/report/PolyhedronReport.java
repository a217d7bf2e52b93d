package org.lacuna.io.report;

import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Orbit;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.Words;

/** The lattice points of a polyhedron, for people. */
public final class PolyhedronReport {
  private PolyhedronReport() {}

  public static Report of(Subject subject, HilbertResult result, boolean bounded) {
    String points =
        Words.count(result.getPoints().size(), bounded ? "lattice point" : "minimal lattice point");
    List<Report.Section> sections = new ArrayList<>();
    list(
        subject,
        bounded ? "Lattice points" : "Minimal lattice points",
        result.getPoints().stream().map(Orbit::getRepresentative).toList(),
        sections);
    list(
        subject,
        "Basis of the recession monoid",
        result.getOrbits().stream().map(Orbit::getRepresentative).toList(),
        sections);
    list(subject, "Lines, which count in both directions", result.getLineality(), sections);
    List<Report.Fact> facts =
        List.of(
            new Report.Fact("Minimal points", Words.count(result.getPoints().size())),
            new Report.Fact(
                "Recession monoid",
                Words.count(result.getOrbits().size(), "basis element")
                    + (result.getLineality().isEmpty()
                        ? ""
                        : " and " + Words.count(result.getLineality().size(), "line"))));
    return Reports.about(
        subject,
        result.getPoints().isEmpty()
            ? "has no lattice point."
            : bounded
                ? "has " + points + "."
                : "has "
                    + points
                    + ". Every other is one of these plus steps from the recession monoid.",
        facts,
        sections,
        result);
  }

  /** How many coordinates are the polyhedron's own: all but the last, if that is the level. */
  public static int coordinates(Subject subject) {
    int rows = subject.matrix().getRows().size();
    return rows > 1 && IntVector.unit(rows, rows - 1).equals(subject.matrix().getLevel())
        ? rows - 1
        : rows;
  }

  private static void list(
      Subject subject, String heading, List<IntVector> vectors, List<Report.Section> sections) {
    int count = coordinates(subject);
    List<List<String>> rows =
        vectors.stream()
            .map(vector -> List.of(vector.slice(0, count).toString().split(" ", -1)))
            .toList();
    if (!rows.isEmpty()) {
      sections.add(
          Report.Section.of(
              heading, List.of(Grid.listing(subject.rowLabels().subList(0, count), rows))));
    }
  }
}
