package org.lacuna.reports.questions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.RaysResult;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.Grid;
import org.lacuna.reports.layout.JsonText;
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
  public Report report(Answer answer) {
    RaysResult result = (RaysResult) answer.result();
    CompiledModel compiled = answer.compiled();
    IntVector level = compiled.matrix().getLevel();
    List<IntVector> vertices =
        result.getRays().stream()
            .filter(ray -> level != null && level.dot(ray).signum() > 0)
            .toList();
    List<IntVector> rays =
        result.getRays().stream()
            .filter(ray -> level == null || level.dot(ray).signum() == 0)
            .toList();
    List<Report.Section> sections =
        new ArrayList<>(
            List.of(
                section("Vertices, each times its level", vertices, compiled),
                section("Extreme rays", rays, compiled),
                section("Lines", result.getLines(), compiled)));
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
