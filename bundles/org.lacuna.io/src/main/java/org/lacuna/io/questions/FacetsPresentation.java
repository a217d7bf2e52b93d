package org.lacuna.io.questions;

import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.io.export.JsonText;
import org.lacuna.io.report.Elements;
import org.lacuna.io.report.Grid;
import org.lacuna.io.report.Presentation;
import org.lacuna.io.report.Report;
import org.lacuna.io.report.Reports;
import org.lacuna.model.FacetClass;
import org.lacuna.model.FacetsResult;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.questions.FacetsAnalysis;
import org.lacuna.model.terms.Words;

/** The facets, orbit by orbit. */
public final class FacetsPresentation implements Presentation {
  private static final int SHOWN = 200;

  @Override
  public Report report(Answer answer) {
    FacetsResult result = (FacetsResult) answer.result();
    Subject subject = answer.subject();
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
            + Words.count(FacetsAnalysis.count(result), "facet")
            + " in "
            + Words.count(rows.size(), "orbit")
            + ".",
        List.of(),
        sections,
        result);
  }

  @Override
  public void json(Answer answer, JsonText json) {
    FacetsResult result = (FacetsResult) answer.result();
    json.field("facets", FacetsAnalysis.count(result))
        .objects(
            "orbits",
            result.getOrbits(),
            orbit ->
                json.field("size", orbit.getSize())
                    .field("representative", orbit.getRepresentative()));
  }

  @Override
  public String figure(Result result) {
    return Words.count(FacetsAnalysis.count((FacetsResult) result));
  }
}
