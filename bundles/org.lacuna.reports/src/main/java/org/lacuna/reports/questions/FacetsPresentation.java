package org.lacuna.reports.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lacuna.model.FacetsResult;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.questions.FacetsAnalysis;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Listing;
import org.lacuna.reports.layout.Presentation;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;
import org.lacuna.reports.listings.FacetListing;

/** The facets, orbit by orbit. */
public final class FacetsPresentation implements Presentation {
  private static final int SHOWN = 200;

  @Override
  public Report report(Answer answer) {
    FacetsResult result = (FacetsResult) answer.result();
    CompiledModel compiled = answer.compiled();
    FacetListing listing = new FacetListing(compiled, result);
    List<Report.Section> sections = new ArrayList<>(List.of(listing.table(listing::brief)));
    sections.addAll(listing.sections(orbit -> true, SHOWN));
    return Reports.about(
        compiled,
        "has "
            + Words.count(FacetsAnalysis.count(result), "facet")
            + " in "
            + Words.count(result.getOrbits().size(), "orbit")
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

  @Override
  public Optional<Listing> listing(Answer answer) {
    return Optional.of(new FacetListing(answer.compiled(), (FacetsResult) answer.result()));
  }
}
