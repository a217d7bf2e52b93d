package org.lacuna.model.questions;

import java.util.Optional;
import java.util.StringJoiner;
import org.lacuna.engine.tables.fit.Coefficients;
import org.lacuna.engine.tables.fit.FitFigures;
import org.lacuna.engine.tables.fit.LogLinearModel;
import org.lacuna.model.Coefficient;
import org.lacuna.model.EstimateResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Asking;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Terms;

/** The fit of a log-linear model, with its coefficients. Nothing is sampled. */
public final class FitAnalysis implements Analysis.OfModel {
  @Override
  public String summary() {
    return "The fit of a log-linear model at once: G², AIC, coefficients and the largest residuals.";
  }

  @Override
  public Optional<String> objection(Terms terms) {
    return new TestAnalysis().objection(terms);
  }

  @Override
  public EstimateResult run(Subject subject, Asking asking) {
    TableTerms table = (TableTerms) subject.terms();
    EstimateResult result = LacunaFactory.eINSTANCE.createEstimateResult();
    return subject.compute(
        asking.settings(),
        asking.progress(),
        result,
        run -> {
          LogLinearModel design = table.design();
          FitFigures figures = FitFigures.of(design, table.observed().orElseThrow(), run);
          result.getFitted().addAll(figures.fitted());
          result.setG2(figures.g2());
          result.setX2(figures.x2());
          result.setDf(figures.fit().df());
          result.setAsymptoticG2(figures.tail(figures.g2()));
          result.setAsymptoticX2(figures.tail(figures.x2()));
          result.setAic(figures.criterion(2));
          result.setBic(figures.criterion(Math.log(design.cells().size())));
          Coefficients.of(design, figures.fit(), run)
              .forEach(parameter -> result.getCoefficients().add(coefficient(table, parameter)));
        });
  }

  /** It is named as R names it. */
  private static Coefficient coefficient(TableTerms table, Coefficients.Parameter parameter) {
    StringJoiner name = new StringJoiner(":").setEmptyValue("(Intercept)");
    for (int i = 0; i < parameter.axes().size(); i++) {
      TableTerms.Factor axis = table.axes().get(parameter.axes().get(i));
      name.add(
          axis.name()
              + (table.hasNames() ? "" : "=")
              + axis.levels().get(parameter.levels().get(i)));
    }
    Coefficient coefficient = LacunaFactory.eINSTANCE.createCoefficient();
    coefficient.setTerm(name.toString());
    coefficient.setAliased(parameter.isAliased());
    parameter.estimate().ifPresent(coefficient::setEstimate);
    parameter.standardError().ifPresent(coefficient::setStandardError);
    return coefficient;
  }

  @Override
  public boolean follows(Answer answer) {
    return answer.model().isPresent();
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    return TestAnalysis.flaw(((EstimateResult) answer.result()).getFitted(), answer.subject());
  }
}
