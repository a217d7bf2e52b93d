package org.lacuna.model.questions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.engine.tables.exact.Effect;
import org.lacuna.engine.tables.exact.EffectSearch;
import org.lacuna.engine.tables.exact.Plan;
import org.lacuna.model.EffectResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.TermEffect;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.options.StoredAssumptions;
import org.lacuna.model.terms.Formula;
import org.lacuna.model.terms.LevelOrder;
import org.lacuna.model.terms.Statistic;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Term;
import org.lacuna.model.terms.Terms;

/** Exact inference on terms with one parameter. */
public final class EffectAnalysis implements Analysis.OfModel {
  public static final Option<String> TERM =
      new Option<>(
          "term",
          String.class,
          "Term",
          "TERM",
          "A term with one parameter, as in A:B. Default: each such term of the model, given the others.");
  private static final Option<Double> LEVEL =
      new Option<>(
          "level",
          Double.class,
          "Confidence level",
          "P",
          "The level of the interval. Default: 0.95.");

  @Override
  public String summary() {
    return "The odds ratio of a term with one parameter: conditional MLE, exact interval and p-values.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TERM, LEVEL, SamplingOptions.SAMPLES, SamplingOptions.SEED);
  }

  @Override
  public void check(Choices choices) {
    SamplingOptions.check(choices);
    double level = choices.get(LEVEL).orElse(0.5);
    if (!(level >= 0.01 && level <= 0.999999)) {
      throw new InputException(
          Phrase.of(
              LEVEL,
              " " + level + " is out of range; give a share from 0.01 to 0.999999, as in 0.95"));
    }
  }

  @Override
  public Optional<String> objection(Terms terms) {
    return FitAnalysis.lacksTerms(terms);
  }

  @Override
  public boolean isReady(Terms terms) {
    return !Effects.candidates(terms.table()).isEmpty();
  }

  @Override
  public boolean follows(Answer answer) {
    return answer.model().isPresent();
  }

  @Override
  public EffectResult run(CompiledModel compiled, RunContext context) {
    TableTerms table = compiled.terms().table();
    List<Term> terms =
        context
            .choices()
            .get(TERM)
            .map(text -> List.of(Effects.term(text, table)))
            .orElseGet(() -> Effects.candidates(table));
    if (terms.isEmpty()) {
      throw new InputException(
              compiled.title()
                  + " has no term with one parameter, such as that of two axes with two levels each")
          .remedy(Phrase.of("name one with ", TERM).then(", as in score(A):score(B)"));
    }
    EffectResult result = LacunaFactory.eINSTANCE.createEffectResult();
    result.setLevel(context.choices().get(LEVEL).orElse(0.95));
    return compiled.compute(
        context.settings(),
        context.progress(),
        result,
        run -> {
          Plan plan = SamplingOptions.plan(compiled, context.choices(), run);
          result.setSeed(plan.seed());
          StoredAssumptions.add(
              result,
              LevelOrder.scores(
                  table, Stream.concat(terms.stream(), table.formula().terms().stream()).toList()));
          boolean isNamed = context.choices().has(TERM);
          if (run.unlessStopped(
                  () ->
                      terms.stream()
                          .filter(term -> add(table, term, isNamed, plan, result, run))
                          .toList())
              .isEmpty()) {
            if (result.getEffects().isEmpty()) {
              throw new CancelledException();
            }
            result.getStatistics().setCutShort(true);
          }
          if (result.getEffects().isEmpty()) {
            throw new InputException(
                    compiled.title() + " has no term that adds exactly one parameter")
                .remedy(Phrase.of("name one with ", TERM));
          }
        });
  }

  /** Tells whether the term has one parameter. That is an error if the user has named it. */
  private static boolean add(
      TableTerms table, Term term, boolean isNamed, Plan plan, EffectResult result, Run run) {
    run.poll();
    Formula given = table.formula().shortest().without(term);
    LogLinearModel model = table.with(given).design();
    Statistic statistic = table.statistic(Effects.crossed(term, table));
    int parameters = EffectSearch.parameters(model, statistic.covariate(), run);
    if (parameters != 1) {
      if (!isNamed) {
        return false;
      }
      throw new InputException(
          Phrase.of(
              TERM,
              " "
                  + term
                  + (parameters == 0
                      ? " follows from the model ~ "
                          + given.text()
                          + ", and so has no parameter of its own; take the larger terms out of the model"
                      : " adds "
                          + parameters
                          + " parameters to the model ~ "
                          + given.text()
                          + ", and an effect has one; put its lower terms in the model, use score(), or compare the two models")));
    }
    int sum = EffectSearch.ownSum(model, statistic.covariate(), run);
    EffectSearch.Found found =
        EffectSearch.of(
            model,
            statistic.covariate().only(sum),
            table.observed().orElseThrow().words(),
            result.getLevel(),
            plan,
            run);
    Effect figures = found.effect().per(statistic.unit());
    TermEffect effect = LacunaFactory.eINSTANCE.createTermEffect();
    effect.setTerm(term.toString());
    effect.setGiven(given.text());
    effect.setMeaning(Effects.meaning(statistic, sum, table));
    effect.setEstimate(figures.estimate());
    effect.setLower(figures.lower());
    effect.setUpper(figures.upper());
    effect.setTwoSided(figures.twoSided());
    effect.setLess(figures.less());
    effect.setGreater(figures.greater());
    found
        .errors()
        .ifPresent(
            errors ->
                Arrays.stream(errors.per(statistic.unit()).asErrorsOf(figures))
                    .forEach(effect.getErrors()::add));
    found
        .errors()
        .ifPresent(
            errors -> Arrays.stream(errors.figures(), 3, 6).forEach(effect.getLogErrors()::add));
    found.doubt().ifPresent(doubt -> effect.setUnsettledBy(doubt.name()));
    effect.setMethod(found.method().toString());
    effect.setTables(found.tables());
    effect.setUnsettled(found.isUnsettled());
    result.getEffects().add(effect);
    result.getStatistics().setCutShort(found.isCutShort());
    return true;
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    List<TermEffect> effects = ((EffectResult) answer.result()).getEffects();
    boolean fits =
        answer.compiled().terms() instanceof TableTerms
            && !effects.isEmpty()
            && effects.stream()
                .allMatch(
                    effect ->
                        List.of(0, 6).contains(effect.getErrors().size())
                            && List.of(0, 3).contains(effect.getLogErrors().size()));
    return fits ? Optional.empty() : Optional.of("its effects are not whole");
  }
}
