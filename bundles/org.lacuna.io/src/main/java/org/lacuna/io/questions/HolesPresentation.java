package org.lacuna.io.questions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lacuna.io.export.JsonText;
import org.lacuna.io.report.Elements;
import org.lacuna.io.report.Presentation;
import org.lacuna.io.report.Report;
import org.lacuna.io.report.Reports;
import org.lacuna.model.HoleFamily;
import org.lacuna.model.HolesResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.Words;

/** The families of holes. */
public final class HolesPresentation implements Presentation {
  private static final int SHOWN = 200;

  @Override
  public Report report(Answer answer) {
    HolesResult result = (HolesResult) answer.result();
    Subject subject = answer.subject();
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

  @Override
  public void json(Answer answer, JsonText json) {
    HolesResult result = (HolesResult) answer.result();
    json.field("complete", result.isComplete())
        .field("disjoint", result.isDisjoint())
        .objects(
            "families",
            result.getFamilies(),
            family ->
                json.field("hole", family.getHole())
                    .field("size", family.getSize())
                    .field("face", family.getFace())
                    .field("weights", family.getWeights())
                    .field("uniqueWeights", family.isUnique())
                    .field("independentFace", family.isFree()));
  }
}
