package org.lacuna.reports.questions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.model.RaysResult;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.Grid;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.PolyhedronReport;
import org.lacuna.reports.layout.Presentation;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;

/** The extreme rays of a cone, one to a row. */
public final class RaysPresentation implements Presentation {
  private static Report.Section section(
      String heading, List<IntVector> vectors, CompiledModel compiled) {
    return Report.Section.of(
        heading,
        List.of(
            Grid.listing(
                compiled.rowLabels(),
                vectors.stream()
                    .map(vector -> vector.entries().stream().map(BigInteger::toString).toList())
                    .toList())));
  }

  @Override
  public Optional<Grid> sheet(Answer answer) {
    List<IntVector> vertices = vertices(answer);
    return vertices.isEmpty()
        ? Optional.empty()
        : Optional.of(section("", vertices, answer.compiled()).grids().get(0));
  }

  /** Each times its level. */
  private static List<IntVector> vertices(Answer answer) {
    IntVector level = answer.compiled().matrix().getLevel();
    return ((RaysResult) answer.result())
        .getRays().stream().filter(ray -> level != null && level.dot(ray).signum() > 0).toList();
  }

  /**
   * A polyhedron's vectors in its own coordinates: a vertex as a point, and a ray or a line as a
   * direction.
   */
  private static Report.Section points(
      String heading, List<IntVector> vectors, CompiledModel compiled) {
    IntVector level = compiled.matrix().getLevel();
    if (level == null) {
      return section(heading, vectors, compiled);
    }
    int count = PolyhedronReport.coordinates(compiled);
    List<List<String>> rows = new ArrayList<>();
    for (IntVector vector : vectors) {
      RationalVector point = new RationalVector(vector, level.dot(vector).max(BigInteger.ONE));
      rows.add(
          List.of(
              IntStream.range(0, count)
                  .mapToObj(point::text)
                  .collect(Collectors.joining(", ", "(", ")"))));
    }
    return Report.Section.of(
        heading,
        List.of(
            Grid.listing(
                List.of("(" + String.join(", ", compiled.rowLabels().subList(0, count)) + ")"),
                rows)));
  }

  @Override
  public Report report(Answer answer) {
    RaysResult result = (RaysResult) answer.result();
    CompiledModel compiled = answer.compiled();
    IntVector level = compiled.matrix().getLevel();
    List<IntVector> vertices = vertices(answer);
    List<IntVector> rays =
        result.getRays().stream()
            .filter(ray -> level == null || level.dot(ray).signum() == 0)
            .toList();
    List<Report.Section> sections =
        new ArrayList<>(
            List.of(
                points("Vertices", vertices, compiled),
                points("Extreme rays", rays, compiled),
                points("Lines", result.getLines(), compiled)));
    sections.removeIf(section -> section.grids().get(0).cells().isEmpty());
    String count =
        (level == null
                ? ""
                : Words.count(vertices.size())
                    + (vertices.size() == 1 ? " vertex and " : " vertices and "))
            + Words.count(rays.size(), "extreme ray");
    return Reports.about(
        compiled,
        "has " + count + (result.getLines().isEmpty() ? "." : ", modulo its lines."),
        List.of(),
        sections,
        result);
  }

  @Override
  public void json(Answer answer, JsonText json) {
    RaysResult result = (RaysResult) answer.result();
    json.field("extremeRays", result.getRays().size())
        .field("rays", result.getRays())
        .field("lineality", result.getLines());
  }

  @Override
  public String figure(Result result) {
    return Words.count(((RaysResult) result).getRays().size());
  }
}
