package org.lacuna.model.questions;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.lacuna.engine.tables.fit.FitSearch;
import org.lacuna.engine.tables.fit.GoodnessOfFit;
import org.lacuna.model.FitResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Asking;
import org.lacuna.model.analysis.Choices;
import org.lacuna.model.analysis.Option;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.InputException;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Terms;

/** Whether a log-linear model fits an observed table. */
public final class TestAnalysis implements Analysis.OfModel {
  private static final Option<Long> SAMPLES =
      new Option<>(
          "samples",
          Long.class,
          "Samples",
          "N",
          "How many tables to draw, if the fibre is too large to sum over. Default: enough for an error of "
              + GoodnessOfFit.TARGET_ERROR
              + ".");
  private static final Option<Long> SEED =
      new Option<>("seed", Long.class, "Seed", "N", "The seed for sampling. Default: 1.");

  @Override
  public String summary() {
    return "Does the log-linear model fit? Exact conditional p-values beside the usual approximation.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SAMPLES, SEED);
  }

  @Override
  public void check(Choices choices) {
    long samples = choices.get(SAMPLES).orElse(Long.MAX_VALUE);
    if (samples < GoodnessOfFit.Options.FEWEST_SAMPLES) {
      throw new InputException(
          "--samples "
              + samples
              + " is too few to estimate an error from; give at least "
              + GoodnessOfFit.Options.FEWEST_SAMPLES);
    }
  }

  @Override
  public FitResult run(Subject subject, Asking asking) {
    TableTerms table = (TableTerms) subject.terms();
    GoodnessOfFit.Options options =
        new GoodnessOfFit.Options(
            asking.choices().get(SAMPLES).map(OptionalLong::of).orElse(OptionalLong.empty()),
            asking.choices().get(SEED).orElse(GoodnessOfFit.Options.STANDARD.seed()));
    FitResult result = LacunaFactory.eINSTANCE.createFitResult();
    result.setSeed(options.seed());
    subject.compute(
        asking.settings(),
        asking.progress(),
        result,
        run ->
            fill(
                result,
                FitSearch.of(table.design(), table.observed().orElseThrow(), options, run)));
    if (result.isChainsDisagree()) {
      asking
          .notes()
          .accept("warning: the chains disagree or have not moved; ask for more with --samples");
    }
    return result;
  }

  private static void fill(FitResult result, GoodnessOfFit fit) {
    result.getFitted().addAll(fit.fitted());
    result.setG2(fit.g2());
    result.setX2(fit.x2());
    result.setDf(fit.df());
    result.setAsymptoticG2(fit.asymptoticG2());
    result.setAsymptoticX2(fit.asymptoticX2());
    GoodnessOfFit.Exact exact = fit.exact();
    result.setExactG2(exact.g2());
    result.setExactX2(exact.x2());
    result.setExactProbability(exact.probability());
    result.setMethod(exact.method().toString());
    result.setTables(exact.tables());
    result.setStandardError(exact.standardError());
    result.getStandardErrors().addAll(exact.standardErrors());
    result.setChainsDisagree(exact.chainsDisagree());
    result.setBinWidth(exact.binWidth());
    result.getDistribution().addAll(exact.distribution());
  }

  @Override
  public Optional<String> objection(Terms terms) {
    return terms instanceof TableTerms table && table.counts().isPresent()
        ? Optional.empty()
        : Optional.of(
            "has no observed counts; write a table with 'counts', or give one data file with --keep");
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    FitResult result = (FitResult) answer.result();
    boolean fits =
        result.getBinWidth() > 0
            && result.getStandardErrors().size() % 3 == 0
            && result.getDistribution().stream().allMatch(Double::isFinite);
    return flaw(fits ? result.getFitted() : List.of(), answer.subject());
  }

  static Optional<String> flaw(List<Double> fitted, Subject subject) {
    boolean fits =
        subject.terms() instanceof TableTerms table
            && table.counts().isPresent()
            && fitted.size() == table.design().cells().size()
            && fitted.stream().allMatch(Double::isFinite);
    return fits ? Optional.empty() : Optional.of("its cells are not the model's");
  }

  @Override
  public boolean follows(Answer answer) {
    return answer.model().isPresent();
  }
}
