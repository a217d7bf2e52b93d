package org.lacuna.reports.layout;

import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Orbit;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.text.Words;

/** The lattice points of a polyhedron, for people. */
public final class PolyhedronReport {
  private PolyhedronReport() {}

  public static Report of(CompiledModel compiled, HilbertResult result, boolean bounded) {
    String points =
        Words.count(result.getPoints().size(), bounded ? "lattice point" : "minimal lattice point");
    List<Report.Section> sections = new ArrayList<>();
    list(
        compiled,
        bounded ? "Lattice points" : "Minimal lattice points",
        result.getPoints().stream().map(Orbit::getRepresentative).toList(),
        sections);
    list(
        compiled,
        "Basis of the recession monoid",
        result.getOrbits().stream().map(Orbit::getRepresentative).toList(),
        sections);
    list(compiled, "Lines, which count in both directions", result.getLineality(), sections);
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
        compiled,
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
  public static int coordinates(CompiledModel compiled) {
    int rows = compiled.matrix().getRows().size();
    return rows > 1 && IntVector.unit(rows, rows - 1).equals(compiled.matrix().getLevel())
        ? rows - 1
        : rows;
  }

  private static void list(
      CompiledModel compiled,
      String heading,
      List<IntVector> vectors,
      List<Report.Section> sections) {
    int count = coordinates(compiled);
    List<List<String>> rows =
        vectors.stream()
            .map(vector -> List.of(vector.slice(0, count).toString().split(" ", -1)))
            .toList();
    if (!rows.isEmpty()) {
      sections.add(
          Report.Section.of(
              heading, List.of(Grid.listing(compiled.rowLabels().subList(0, count), rows))));
    }
  }
}
