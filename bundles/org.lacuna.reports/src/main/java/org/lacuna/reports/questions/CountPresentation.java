package org.lacuna.reports.questions;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.lacuna.model.CountResult;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.questions.CountAnalysis;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Terms;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Presentation;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;

/** A count, exact or estimated. */
public final class CountPresentation implements Presentation {

  private static String method(CountResult result) {
    return result.getCount() != null
        ? Objects.toString(result.getStatistics().getStructure(), "dynamic programming")
        : "importance sampling";
  }

  /** As in 1.234·10^56. */
  private static String scientific(BigDecimal value, int digits) {
    return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value)
        .replaceFirst("e\\+?(-?)0?", "·10^$1");
  }

  @Override
  public Report report(Answer answer) {
    CountResult result = (CountResult) answer.result();
    Terms terms = answer.compiled().terms();
    boolean isTables = terms.hasCounts() || terms instanceof TableTerms;
    String noun = isTables ? "table" : "lattice point";
    boolean isUnsettled = CountAnalysis.isUnsettled(result);
    String number =
        result.getCount() != null
            ? Words.count(result.getCount(), noun)
            : isUnsettled
                ? "an unknown number of " + noun + "s"
                : "about " + scientific(result.getEstimate(), 4) + " " + noun + "s";
    boolean hasHoles = result.getDegree() != null && terms.mayHaveHoles();
    List<Report.Fact> facts =
        new ArrayList<>(
            List.of(
                new Report.Fact(
                    "Counted",
                    (result.getCount() != null ? "exactly, by " : "by ") + method(result))));
    if (isUnsettled) {
      facts.add(
          new Report.Fact(
              "Rough guess",
              scientific(result.getEstimate(), 1)
                  + ", which may be too small by orders of magnitude; draw more samples, or count exactly"));
    }
    if (result.getCount() == null) {
      facts.add(
          new Report.Fact(
              "Standard error",
              scientific(result.getStandardError(), 2)
                  + ", or "
                  + result
                      .getStandardError()
                      .movePointRight(2)
                      .divide(result.getEstimate(), new MathContext(2))
                      .toPlainString()
                  + "%"
                  + (isUnsettled
                      ? ". A few samples carry all the weight, so the true error may be far larger"
                      : "")));
      facts.add(
          new Report.Fact(
              "Samples",
              Words.count(result.getSamples())
                  + ", with an effective sample size of "
                  + Words.count(result.getEffectiveSamples())
                  + "; seed "
                  + result.getSeed()));
    }
    String predicate =
        !isTables
            ? "has "
                + number
                + (result.getDegree() == null ? "" : " of degree " + result.getDegree())
                + (hasHoles ? ", which are the elements of the normalisation, holes included" : "")
            : terms.table().data().publication().isPresent()
                ? "could stand for " + number
                : "has a fibre of " + number;
    return new Report(
        Reports.stopped(result)
            + (isUnsettled ? "The count is unsettled: a few samples carry all the weight. " : "")
            + Reports.verdict(answer.compiled(), predicate + "."),
        facts,
        List.of(),
        Reports.method(result.getStatistics()));
  }

  @Override
  public void json(Answer answer, JsonText json) {
    CountResult result = (CountResult) answer.result();
    boolean isExact = result.getCount() != null;
    boolean isPolytope = result.getDegree() == null;
    json.field("count", result.getCount())
        .field("estimate", isExact ? new BigDecimal(result.getCount()) : result.getEstimate())
        .field("standardError", isExact ? BigDecimal.ZERO : result.getStandardError())
        .field("method", method(result))
        .field("unsettled", CountAnalysis.isUnsettled(result))
        .optional("degree", result.getDegree())
        .optional("of", isPolytope ? null : Reports.pointsOf(answer.compiled()))
        // Scripts read the answer to Normaliz's goal under these names. A polytope has no rays.
        .optional(
            "moduleGeneratorCount", result.isForGoal() && isPolytope ? result.getCount() : null)
        .optional(
            "hilbertBasisSize",
            result.isForGoal() ? (isPolytope ? BigInteger.ZERO : result.getCount()) : null)
        .optional("samples", isExact ? null : result.getSamples())
        .optional("effectiveSamples", isExact ? null : result.getEffectiveSamples())
        .optional("seed", isExact ? null : result.getSeed());
  }

  @Override
  public String figure(Result result) {
    CountResult count = (CountResult) result;
    return count.getCount() != null
        ? Words.count(count.getCount())
        : CountAnalysis.isUnsettled(count)
            ? "unsettled"
            : "about " + scientific(count.getEstimate(), 3);
  }
}
