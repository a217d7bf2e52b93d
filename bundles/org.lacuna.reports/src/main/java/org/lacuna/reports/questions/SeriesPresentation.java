package org.lacuna.reports.questions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.series.HilbertSeries;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.model.SeriesResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.questions.SeriesAnalysis;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.Grid;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Presentation;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;

/** A Hilbert series, with its first terms and its quasipolynomial. */
public final class SeriesPresentation implements Presentation {
  /** A longer period would give more polynomials than anyone reads. */
  private static final int LONGEST_IN_JSON = 20_000;

  private static final int LONGEST_SHOWN = 60;
  private static final int MOST_TERMS_SHOWN = 400;

  private static List<RationalVector> quasipolynomial(SeriesResult result, int longest) {
    HilbertSeries series = SeriesAnalysis.series(result);
    return series.period().compareTo(BigInteger.valueOf(longest)) > 0
        ? List.of()
        : series.quasipolynomial(result.getDimension());
  }

  private static String power(String variable, int exponent) {
    return exponent == 0 ? "" : exponent == 1 ? variable : variable + "^" + exponent;
  }

  private static String polynomial(IntVector coefficients, String variable) {
    StringBuilder text = new StringBuilder();
    int[] terms =
        IntStream.range(0, coefficients.size()).filter(n -> coefficients.signum(n) != 0).toArray();
    for (int n : Arrays.copyOf(terms, Math.min(terms.length, MOST_TERMS_SHOWN))) {
      BigInteger size = coefficients.get(n).abs();
      text.append(
              coefficients.signum(n) < 0
                  ? (text.isEmpty() ? "-" : " - ")
                  : text.isEmpty() ? "" : " + ")
          .append(
              ((n > 0 && size.equals(BigInteger.ONE) ? "" : size + " ") + power(variable, n))
                  .strip());
    }
    return terms.length == 0
        ? "0"
        : text
            + (terms.length > MOST_TERMS_SHOWN
                ? " + … (" + Words.count(terms.length) + " terms, which the JSON lists)"
                : "");
  }

  @Override
  public Report report(Answer answer) {
    SeriesResult result = (SeriesResult) answer.result();
    HilbertSeries series = SeriesAnalysis.series(result);
    String denominator =
        series.denominator().stream()
            .distinct()
            .map(
                k ->
                    power(
                        "(1 - " + power("t", k) + ")",
                        Collections.frequency(series.denominator(), k)))
            .collect(Collectors.joining(" "));
    IntVector terms = series.expansion(result.getTerms());
    boolean isTable = answer.compiled().terms() instanceof TableTerms;
    boolean hasHoles = answer.compiled().terms().mayHaveHoles();
    List<Report.Section> sections = new ArrayList<>();
    sections.add(
        Report.Section.of(
            hasHoles ? "The series of the normalisation" : "The series",
            polynomial(series.numerator(), "t"),
            "over " + (denominator.isEmpty() ? "1" : denominator)));
    sections.add(
        new Report.Section(
            "First terms",
            isTable
                ? List.of("The points are the margins with each total, holes included.")
                : hasHoles
                    ? List.of(
                        "The points are those of the normalisation, so any holes are included.")
                    : List.of(),
            List.of(
                Grid.listing(
                    List.of("degree", "points"),
                    IntStream.range(0, terms.size())
                        .mapToObj(n -> List.of(Integer.toString(n), terms.get(n).toString()))
                        .toList()))));
    List<String> lines = new ArrayList<>();
    for (RationalVector own : quasipolynomial(result, LONGEST_SHOWN)) {
      String sum = polynomial(own.numerators(), "n");
      lines.add(
          (series.period().equals(BigInteger.ONE)
                  ? ""
                  : "n = " + lines.size() + " mod " + series.period() + ": ")
              + (own.isIntegral() ? sum : "(" + sum + ") / " + own.denominator()));
    }
    if (!lines.isEmpty()) {
      sections.add(
          new Report.Section(
              "The number of points of degree n" + (result.isHalfOpen() ? ", from 1 on" : ""),
              lines,
              List.of()));
    }
    List<Report.Fact> facts =
        new ArrayList<>(VolumePresentation.facts(result.getDimension(), result.getUnit()));
    facts.add(new Report.Fact("Period", Words.count(series.period())));
    String kind = answer.compiled().matrix().getLevel() == null ? "a Hilbert" : "an Ehrhart";
    return Reports.about(
        answer.compiled(),
        "has "
            + kind
            + " series "
            + (hasHoles ? "of the normalisation with" : "of")
            + " multiplicity "
            + VolumePresentation.text(SeriesAnalysis.multiplicity(answer))
            + ".",
        facts,
        sections,
        result);
  }

  @Override
  public void json(Answer answer, JsonText json) {
    SeriesResult result = (SeriesResult) answer.result();
    HilbertSeries series = SeriesAnalysis.series(result);
    json.field("of", Reports.pointsOf(answer.compiled()))
        .field("dimension", result.getDimension())
        .field("numerator", series.numerator())
        .field("denominator", series.denominator())
        .field("multiplicity", SeriesAnalysis.multiplicity(answer).text(0))
        .field("expansion", series.expansion(result.getTerms()))
        .field("gradingDenominator", result.getUnit())
        .field("period", series.period())
        .field(
            "quasipolynomial",
            series.period().compareTo(BigInteger.valueOf(LONGEST_IN_JSON)) > 0
                ? null
                : quasipolynomial(result, LONGEST_IN_JSON));
  }
}
