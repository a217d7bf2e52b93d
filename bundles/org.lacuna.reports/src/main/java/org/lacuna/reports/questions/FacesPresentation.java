package org.lacuna.reports.questions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.model.FaceClass;
import org.lacuna.model.FacesResult;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.questions.FacesAnalysis;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.Grid;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Listing;
import org.lacuna.reports.layout.Presentation;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;
import org.lacuna.reports.listings.FaceListing;

/** The f-vector, and the faces orbit by orbit. */
public final class FacesPresentation implements Presentation {
  private static final int DRAWN = 40;

  private static BigInteger count(FacesResult result) {
    return FacesAnalysis.fVector(result).stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  @Override
  public Report report(Answer answer) {
    FacesResult result = (FacesResult) answer.result();
    FaceListing listing = new FaceListing(answer.compiled(), result);
    List<BigInteger> counts = FacesAnalysis.fVector(result);
    Map<Integer, Long> orbits =
        result.getOrbits().stream()
            .collect(Collectors.groupingBy(FaceClass::getDimension, Collectors.counting()));
    List<List<String>> rows =
        IntStream.rangeClosed(result.getLowest(), result.getDimension())
            .mapToObj(
                dimension ->
                    List.of(
                        Integer.toString(dimension),
                        Words.count(counts.get(dimension - result.getLowest())),
                        Words.count(orbits.getOrDefault(dimension, 0L))))
            .toList();
    List<Report.Section> sections =
        new ArrayList<>(
            List.of(
                Report.Section.of(
                    "The f-vector of the cone",
                    List.of(Grid.listing(List.of("dimension", "faces", "orbits"), rows))),
                listing.table(listing::brief)));
    sections.addAll(listing.sections(orbit -> true, DRAWN));
    return Reports.about(
        answer.compiled(),
        "has "
            + Words.count(count(result), "face")
            + (result.getLowest() > 0 ? " of dimension " + result.getLowest() + " or more" : "")
            + " in "
            + Words.count(result.getOrbits().size(), "orbit")
            + ", with the whole cone"
            + (result.getLowest() > 0 ? "." : " and its apex."),
        List.of(),
        sections,
        result);
  }

  @Override
  public void json(Answer answer, JsonText json) {
    FacesResult result = (FacesResult) answer.result();
    json.field("dimension", result.getDimension())
        .field("complete", result.getLowest() == 0)
        .field("fVector", FacesAnalysis.fVector(result))
        .field("faceCount", count(result))
        .objects(
            "orbits",
            result.getOrbits(),
            orbit ->
                json.field("dimension", orbit.getDimension())
                    .field("size", orbit.getSize())
                    .field(
                        "generators",
                        orbit.getGenerators().stream().map(column -> column + 1).toList()))
        .optional("columns", MarkovPresentation.columns(answer));
  }

  @Override
  public String figure(Result result) {
    return Words.count(count((FacesResult) result));
  }

  @Override
  public Optional<Listing> listing(Answer answer) {
    return Optional.of(new FaceListing(answer.compiled(), (FacesResult) answer.result()));
  }
}
