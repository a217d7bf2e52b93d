package org.lacuna.io.questions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.io.export.JsonText;
import org.lacuna.io.report.Grid;
import org.lacuna.io.report.Presentation;
import org.lacuna.io.report.Report;
import org.lacuna.io.report.Reports;
import org.lacuna.model.RaysResult;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.Words;

/** The extreme rays of a cone, one to a row. */
public final class RaysPresentation implements Presentation {
  private static Report.Section section(String heading, List<IntVector> vectors, Subject subject) {
    return Report.Section.of(
        heading,
        List.of(
            Grid.listing(
                subject.rowLabels(),
                vectors.stream()
                    .map(vector -> vector.entries().stream().map(BigInteger::toString).toList())
                    .toList())));
  }

  @Override
  public Report report(Answer answer) {
    RaysResult result = (RaysResult) answer.result();
    Subject subject = answer.subject();
    IntVector level = subject.matrix().getLevel();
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
                section("Vertices, each times its level", vertices, subject),
                section("Extreme rays", rays, subject),
                section("Lines", result.getLines(), subject)));
    sections.removeIf(section -> section.grids().get(0).cells().isEmpty());
    String count =
        (level == null
                ? ""
                : Words.count(vertices.size())
                    + (vertices.size() == 1 ? " vertex and " : " vertices and "))
            + Words.count(rays.size(), "extreme ray");
    return Reports.about(
        subject,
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
