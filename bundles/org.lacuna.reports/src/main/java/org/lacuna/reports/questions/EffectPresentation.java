package org.lacuna.reports.questions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.tables.exact.SampleDoubt;
import org.lacuna.model.EffectResult;
import org.lacuna.model.Result;
import org.lacuna.model.TermEffect;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.terms.Formulas;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Term;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.Decimals;
import org.lacuna.reports.layout.Destination;
import org.lacuna.reports.layout.Grid;
import org.lacuna.reports.layout.Hypothesis;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Presentation;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;
import org.lacuna.reports.pictures.ForestPlot;

/** Odds ratios with their exact intervals and p-values. */
public final class EffectPresentation implements Presentation {
  private static final List<String> FIGURES =
      List.of("logEstimate", "logLower", "logUpper", "twoSided", "less", "greater");

  private static double error(TermEffect effect, int figure) {
    return effect.getErrors().isEmpty() ? 0 : effect.getErrors().get(figure);
  }

  private static double error(TermEffect effect) {
    return Math.max(error(effect, 3), Math.max(error(effect, 4), error(effect, 5)));
  }

  /** Four digits, or down to the first that sampling leaves in doubt. */
  private static String ratio(double log, double error) {
    if (!Double.isFinite(log)) {
      return Double.isNaN(log) ? "–" : log > 0 ? "infinity" : "0";
    }
    if (Math.abs(log) > 700) {
      return "exp(" + Decimals.of(log) + ")";
    }
    // Near 1, as for a score with small steps, the digits start later.
    int most =
        log == 0 ? 4 : (int) Math.max(4, Math.min(12, 2 - Math.floor(Math.log10(Math.abs(log)))));
    return digits(Math.exp(log), error, most);
  }

  private static String digits(double value, double relativeError, int most) {
    int count =
        (int)
            Math.max(
                Math.min(2, most),
                Math.min(
                    most,
                    1
                        + Math.floor(Math.log10(value))
                        - Math.floor(Math.log10(value * relativeError))));
    return String.format(Locale.ROOT, "%." + count + "g", value);
  }

  /** An older result has only the error of the p-value itself. */
  private static String probability(double p, TermEffect effect, int figure) {
    double relative =
        effect.getLogErrors().isEmpty()
            ? error(effect, figure) / p
            : effect.getLogErrors().get(figure - 3);
    return !(relative > 0) || p < 1e-300 ? Decimals.probability(p) : digits(p, relative, 3);
  }

  private static String interval(TermEffect effect) {
    return ratio(effect.getLower(), error(effect, 1))
        + " to "
        + ratio(effect.getUpper(), error(effect, 2));
  }

  private static String percent(double level) {
    return BigDecimal.valueOf(100 * level)
            .round(new MathContext(10))
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }

  private static String twoSided(TermEffect effect) {
    String p = probability(effect.getTwoSided(), effect, 3);
    return "p " + (p.startsWith("<") ? "" : "= ") + p;
  }

  private static Report.Section table(EffectResult result, String heading, String measure) {
    List<TermEffect> effects = result.getEffects();
    return Report.Section.of(
            heading,
            List.of(
                Grid.listing(
                        List.of(
                            "term",
                            measure,
                            percent(result.getLevel()) + " interval",
                            "p two-sided",
                            "p less",
                            "p greater"),
                        effects.stream()
                            .map(
                                effect ->
                                    List.of(
                                        effect.getTerm() + (effect.isUnsettled() ? " ?" : ""),
                                        ratio(effect.getEstimate(), error(effect, 0)),
                                        interval(effect),
                                        probability(effect.getTwoSided(), effect, 3),
                                        probability(effect.getLess(), effect, 4),
                                        probability(effect.getGreater(), effect, 5)))
                            .toList())
                    .linking(
                        (row, column) ->
                            effects.size() == 1
                                ? Optional.empty()
                                : Optional.of(
                                    new Destination.OfSection(effects.get(row).getTerm())))))
        .with(
            Optional.of(
                new ForestPlot(
                    measure, effects.stream().map(EffectPresentation::plotted).toList())));
  }

  @Override
  public Report report(Answer answer) {
    EffectResult result = (EffectResult) answer.result();
    TableTerms table = answer.compiled().terms().table();
    List<TermEffect> effects = result.getEffects();
    List<Report.Section> sections = new ArrayList<>();
    boolean areRates =
        !table.hypothesis().weights().isEmpty()
            && table.hypothesis().response().isEmpty()
            && effects.stream().allMatch(effect -> isOfOneAxis(effect, table));
    String measure = areRates ? "rate ratio" : "odds ratio";
    sections.add(table(result, areRates ? "Rate ratios" : "Odds ratios", measure));
    List<Report.Fact> facts = new ArrayList<>();
    if (effects.size() == 1) {
      facts.addAll(facts(effects.get(0), result));
    } else {
      for (TermEffect effect : effects) {
        sections.add(
            new Report.Section(
                effect.getTerm(),
                facts(effect, result).stream()
                    .map(fact -> fact.name() + ": " + fact.value())
                    .toList(),
                List.of()));
      }
    }
    facts.addAll(Hypothesis.disorder(table));
    facts.addAll(
        Hypothesis.scores(
            table, effects.stream().flatMap(effect -> terms(effect, table)).toList()));
    List<String> unsettled =
        effects.stream().filter(TermEffect::isUnsettled).map(TermEffect::getTerm).toList();
    long clear =
        effects.stream()
            .filter(
                effect -> !effect.isUnsettled() && (effect.getLower() > 0 || effect.getUpper() < 0))
            .count();
    String verdict =
        effects.size() == 1
            ? verdict(effects.get(0), measure, result.getLevel())
            : unsettled.size() == effects.size()
                ? "All "
                    + effects.size()
                    + " effects are unsettled, and none of their figures is exact."
                : (unsettled.isEmpty()
                        ? "Of " + effects.size() + " terms with one parameter, "
                        : "The effect"
                            + (unsettled.size() == 1 ? "" : "s")
                            + " of "
                            + Words.listed(unsettled)
                            + (unsettled.size() == 1 ? " is" : " are")
                            + " unsettled. Of the other "
                            + (effects.size() - unsettled.size())
                            + ", ")
                    + clear
                    + (clear == 1 ? " has" : " have")
                    + " an exact "
                    + percent(result.getLevel())
                    + " interval that leaves out the "
                    + measure
                    + " 1. The intervals are not adjusted for multiplicity.";
    return new Report(
        Reports.stopped(result) + verdict, facts, sections, Reports.method(result.getStatistics()));
  }

  private static ForestPlot.Ratio plotted(TermEffect effect) {
    return new ForestPlot.Ratio(
        effect.getTerm(),
        effect.getEstimate(),
        effect.getLower(),
        effect.getUpper(),
        !effect.isUnsettled(),
        effect.isUnsettled()
            ? "unsettled"
            : ratio(effect.getEstimate(), error(effect, 0)) + " (" + interval(effect) + ")");
  }

  private static boolean isOfOneAxis(TermEffect effect, TableTerms table) {
    return Formulas.parse(effect.getTerm(), table.shape().names(), table.hypothesis().response())
            .axes()
            .size()
        == 1;
  }

  private static Stream<Term> terms(TermEffect effect, TableTerms table) {
    return Formulas.parse(
        effect.getGiven() + " + " + effect.getTerm(),
        table.shape().names(),
        table.hypothesis().response())
        .terms()
        .stream();
  }

  private static List<Report.Fact> facts(TermEffect effect, EffectResult result) {
    List<Report.Fact> facts =
        new ArrayList<>(
            List.of(
                new Report.Fact("Compares", effect.getMeaning()),
                new Report.Fact("Conditioned on", "~ " + effect.getGiven())));
    if (effect.getErrors().isEmpty()) {
      facts.add(new Report.Fact("Method", "complete enumeration, summed over all tables"));
    } else {
      facts.add(
          new Report.Fact(
              "Method",
              effect.getMethod()
                  + ", with exponential tilting; "
                  + Words.count(effect.getTables(), "table")
                  + ", seed "
                  + result.getSeed()));
    }
    if (!effect.getErrors().isEmpty() && !effect.isUnsettled()) {
      facts.add(
          new Report.Fact(
              "Sampling error",
              (effect.getTwoSided() < 1e-4 && !effect.getLogErrors().isEmpty()
                      ? Decimals.error(100 * effect.getLogErrors().get(0)) + "%"
                      : Decimals.error(error(effect, 3)))
                  + " for the two-sided p-value, and "
                  + Decimals.error(
                      100
                          * Math.max(
                              error(effect, 0), Math.max(error(effect, 1), error(effect, 2))))
                  + "% for the ratios"));
    }
    if (effect.isUnsettled()) {
      facts.add(
          new Report.Fact(
              "Warning",
              reason(effect)
                  + ", so the figures marked ? may be far off, and have no known error; round the scores or merge levels, so that the tables can be summed"));
    } else if (Double.isInfinite(effect.getEstimate())) {
      facts.add(
          new Report.Fact(
              "Boundary",
              "no "
                  + (effect.getErrors().isEmpty() || !effect.getLogErrors().isEmpty()
                      ? ""
                      : "sampled ")
                  + "table with these sums has a "
                  + (effect.getEstimate() > 0 ? "larger" : "smaller")
                  + " statistic, so the interval is one-sided; its finite end is a "
                  + percent((1 + result.getLevel()) / 2)
                  + " bound"));
    }
    return facts;
  }

  private static String verdict(TermEffect effect, String measure, double level) {
    if (effect.isUnsettled()) {
      return "The effect of "
          + effect.getTerm()
          + " is unsettled and so inconclusive: "
          + reason(effect)
          + ".";
    }
    if (Double.isNaN(effect.getEstimate())) {
      return "The data say nothing about "
          + effect.getTerm()
          + ": its statistic is the same in every table with the model's sums (exact p = 1).";
    }
    return "The "
        + measure
        + " for "
        + effect.getTerm()
        + " is "
        + ratio(effect.getEstimate(), error(effect, 0))
        + (Double.isInfinite(effect.getEstimate()) ? ", on the boundary" : "")
        + " (exact "
        + percent(level)
        + " interval "
        + interval(effect)
        + ", two-sided "
        + twoSided(effect)
        + ").";
  }

  private static String reason(TermEffect effect) {
    SampleDoubt doubt =
        Arrays.stream(SampleDoubt.values())
            .filter(known -> known.name().equals(effect.getUnsettledBy()))
            .findFirst()
            .orElse(SampleDoubt.FEW_SUMS);
    return switch (doubt) {
      case FEW_TABLES -> "the chains have visited few tables";
      case FEW_SUMS -> "the chains have hardly moved this term's statistic";
      case BOUNDARY ->
          "the chains have not gone beyond the observed statistic, though other tables may";
      case FAR_FROM_FIT -> "the sample is far from the unconditional fit";
    };
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }

  /** The first effect's fields stand at the top too. */
  @Override
  public void json(Answer answer, JsonText json) {
    EffectResult result = (EffectResult) answer.result();
    fields(result.getEffects().get(0), json);
    json.field("level", result.getLevel())
        .field("seed", result.getSeed())
        .objects("effects", result.getEffects(), effect -> fields(effect, json));
  }

  private static void fields(TermEffect effect, JsonText json) {
    double estimate = effect.getEstimate();
    json.field("term", effect.getTerm())
        .field("given", effect.getGiven())
        .field("meaning", effect.getMeaning())
        .field("estimate", finite(Math.exp(estimate)))
        .field("logEstimate", finite(estimate))
        .field(
            "interval",
            Arrays.asList(finite(Math.exp(effect.getLower())), finite(Math.exp(effect.getUpper()))))
        .field(
            "boundary",
            Double.isFinite(estimate)
                ? null
                : Double.isNaN(estimate) ? "both" : estimate > 0 ? "upper" : "lower")
        .name("p")
        .object(
            () ->
                json.field("twoSided", effect.getTwoSided())
                    .field("less", effect.getLess())
                    .field("greater", effect.getGreater()))
        .field("method", effect.getMethod())
        .field("standardError", finite(error(effect)))
        .name("standardErrors")
        .object(
            () ->
                IntStream.range(0, FIGURES.size())
                    .forEach(f -> json.field(FIGURES.get(f), finite(error(effect, f)))))
        .optional(
            "logStandardErrors",
            effect.getLogErrors().isEmpty()
                ? null
                : effect.getLogErrors().stream().map(EffectPresentation::finite).toList())
        .field("tables", effect.getTables())
        .field("unsettled", effect.isUnsettled())
        .optional("unsettledBecause", effect.isUnsettled() ? reason(effect) : null);
  }

  @Override
  public String figure(Result result) {
    List<TermEffect> effects = ((EffectResult) result).getEffects();
    return effects.stream().anyMatch(TermEffect::isUnsettled)
        ? "unsettled"
        : effects.size() == 1
            ? "ratio " + ratio(effects.get(0).getEstimate(), error(effects.get(0), 0))
            : Words.count(effects.size(), "term");
  }
}
