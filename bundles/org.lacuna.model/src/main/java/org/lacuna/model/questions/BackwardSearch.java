package org.lacuna.model.questions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.engine.tables.fit.FitFigures;
import org.lacuna.model.terms.Formula;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Term;

/**
 * Takes terms out of a model one at a time, each time the one whose loss lowers a criterion most.
 */
public final class BackwardSearch {
  private BackwardSearch() {}

  /** A model with its fit. */
  public record Fitted(TableTerms table, LogLinearModel design, FitFigures figures) {
    public static Fitted of(TableTerms table, Run run) {
      LogLinearModel design = table.design();
      return new Fitted(table, design, FitFigures.of(design, table.observed().orElseThrow(), run));
    }
  }

  /** The models from the start to the winner. The listener hears of each as soon as it is found. */
  public static List<Fitted> from(
      Fitted start, ToDoubleFunction<FitFigures> criterion, Consumer<Fitted> listener, Run run) {
    List<Fitted> models = new ArrayList<>();
    for (Optional<Fitted> next = Optional.of(start); next.isPresent(); ) {
      Fitted last = next.get();
      models.add(last);
      listener.accept(last);
      run.progress().phase("Searching, step " + models.size());
      Formula formula = last.table().formula();
      List<Term> terms = formula.removable();
      next =
          run
              .map(
                  terms.size(),
                  t -> Fitted.of(last.table().with(formula.without(terms.get(t))), run.local()))
              .stream()
              .min(
                  Comparator.comparingDouble(
                      candidate -> criterion.applyAsDouble(candidate.figures())))
              // A term that adds no parameter goes too.
              .filter(
                  candidate ->
                      criterion.applyAsDouble(candidate.figures())
                          < criterion.applyAsDouble(last.figures()) + 1e-7);
    }
    return models;
  }
}
