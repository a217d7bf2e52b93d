package org.lacuna.reports.questions;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.lacuna.model.HoleFamily;
import org.lacuna.model.HolesResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Listing;
import org.lacuna.reports.layout.Presentation;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;
import org.lacuna.reports.listings.HoleListing;

/** The families of holes. */
public final class HolesPresentation implements Presentation {
  private static final int SHOWN = 200;

  @Override
  public Report report(Answer answer) {
    HolesResult result = (HolesResult) answer.result();
    CompiledModel compiled = answer.compiled();
    if (result.getFamilies().isEmpty()) {
      return Reports.about(compiled, "is normal: it has no holes.", List.of(), List.of(), result);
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
    List<Report.Section> sections =
        new HoleListing(compiled, result).sections(orbit -> true, SHOWN);
    return Reports.about(
        compiled,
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

  @Override
  public Optional<Listing> listing(Answer answer) {
    return Optional.of(new HoleListing(answer.compiled(), (HolesResult) answer.result()));
  }
}
