package org.lacuna.reports.questions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.model.Result;
import org.lacuna.model.VolumeResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Presentation;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;

/** A lattice volume. */
public final class VolumePresentation implements Presentation {
  private static RationalVector volume(Result result) {
    return new RationalVector(
        IntVector.of(List.of(((VolumeResult) result).getMultiplicity())),
        ((VolumeResult) result).getOver());
  }

  static String text(RationalVector volume) {
    return volume.isIntegral() ? Words.count(volume.numerators().get(0)) : volume.text(0);
  }

  static List<Report.Fact> facts(int dimension, BigInteger unit) {
    List<Report.Fact> facts =
        new ArrayList<>(List.of(new Report.Fact("Dimension", dimension + ", as a cone")));
    if (!unit.equals(BigInteger.ONE)) {
      facts.add(new Report.Fact("Degrees", "divided by " + unit));
    }
    return facts;
  }

  @Override
  public Report report(Answer answer) {
    VolumeResult result = (VolumeResult) answer.result();
    List<Report.Fact> facts = facts(result.getDimension(), result.getUnit());
    Optional.ofNullable(result.getStatistics().getConfirmedBy())
        .ifPresent(way -> facts.add(new Report.Fact("Confirmed by", way)));
    return Reports.about(
        answer.compiled(),
        "has the lattice volume " + figure(result) + ".",
        facts,
        List.of(),
        result);
  }

  @Override
  public void json(Answer answer, JsonText json) {
    VolumeResult result = (VolumeResult) answer.result();
    json.field("dimension", result.getDimension())
        .field("multiplicity", volume(result).text(0))
        .field("gradingDenominator", result.getUnit());
  }

  @Override
  public String figure(Result result) {
    return text(volume(result));
  }
}
