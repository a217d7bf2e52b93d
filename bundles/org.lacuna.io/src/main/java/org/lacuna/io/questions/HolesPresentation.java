package org.lacuna.io.questions;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.lacuna.io.export.JsonText;
import org.lacuna.io.listings.HoleListing;
import org.lacuna.io.report.Listing;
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
    List<Report.Section> sections = new HoleListing(subject, result).sections(orbit -> true, SHOWN);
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

  @Override
  public Optional<Listing> listing(Answer answer) {
    return Optional.of(new HoleListing(answer.subject(), (HolesResult) answer.result()));
  }
}
