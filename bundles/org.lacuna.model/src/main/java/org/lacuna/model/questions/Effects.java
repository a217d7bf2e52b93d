package org.lacuna.model.questions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lacuna.model.options.Failure;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.terms.Formula;
import org.lacuna.model.terms.FormulaParser;
import org.lacuna.model.terms.Formulas;
import org.lacuna.model.terms.Statistic;
import org.lacuna.model.terms.TableShape;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Term;

/** Which terms have an effect, and what its odds ratio compares. */
final class Effects {
  private Effects() {}

  /** The term as it stands in the log-linear model. */
  static Term crossed(Term term, TableTerms table) {
    return table
        .hypothesis()
        .response()
        .map(response -> term.times(Term.of(List.of(response))))
        .orElse(term);
  }

  private static boolean hasOneParameter(Term term, TableTerms table) {
    return crossed(term, table).parts().stream()
        .allMatch(
            part ->
                part.kind() == Term.Kind.SCORE
                    || (part.kind() == Term.Kind.FACTOR
                        && table.shape().size(table.shape().names().indexOf(part.axes().get(0)))
                            == 2));
  }

  /**
   * The model's associations with one parameter; or if it has none, those of two-level axes that it
   * could gain.
   */
  static List<Term> candidates(TableTerms table) {
    Formula formula = table.formula();
    int order = table.hypothesis().response().isPresent() ? 1 : 2;
    if (order == 2
        && !table.hypothesis().weights().isEmpty()
        && formula.removable().stream().allMatch(term -> term.parts().size() < 2)) {
      // Against known exposures, an axis's own term is a ratio of rates.
      List<Term> rates =
          formula.removable().stream()
              .filter(term -> !term.parts().isEmpty() && hasOneParameter(term, table))
              .toList();
      if (!rates.isEmpty()) {
        return rates;
      }
    }
    List<Term> own =
        formula.removable().stream()
            .filter(term -> term.parts().size() >= order && hasOneParameter(term, table))
            .toList();
    if (!own.isEmpty()) {
      return own;
    }
    List<String> axes =
        table.shape().names().stream()
            .filter(axis -> !table.hypothesis().response().equals(Optional.of(axis)))
            .toList();
    List<Term> others = new ArrayList<>();
    for (int a = 0; a < axes.size(); a++) {
      for (int b = a + order - 1; b < (order == 1 ? a + 1 : axes.size()); b++) {
        Term term = Term.of(List.of(axes.get(a), axes.get(b)));
        if (!formula.has(term)
            && hasOneParameter(term, table)
            && (order == 1
                || term.axes().stream().allMatch(axis -> formula.has(Term.of(List.of(axis)))))) {
          others.add(term);
        }
      }
    }
    return others;
  }

  /** The one term of a text. The response may be named in it or not. */
  static Term term(String text, TableTerms table) {
    Formula formula;
    try {
      formula = Formulas.parse(text, table.shape().names(), Optional.empty());
    } catch (FormulaParser.Flaw flaw) {
      throw new InputException(
          flaw.failure("write a term as in A:B or score(A):score(B)")
              .at(EffectAnalysis.TERM, flaw.offset + 1));
    }
    if (formula.terms().size() != 1) {
      throw new InputException(
          Phrase.of(
              EffectAnalysis.TERM,
              " '"
                  + text
                  + "' stands for "
                  + formula.terms().size()
                  + " terms; name one, and write an interaction as A:B"));
    }
    Set<Term.Part> parts = new LinkedHashSet<>(formula.terms().get(0).parts());
    table
        .hypothesis()
        .response()
        .ifPresent(response -> parts.removeAll(Term.of(List.of(response)).parts()));
    Term term = new Term(parts);
    Formulas.flaw(Formula.of(List.of(term)), table.shape().axes(), table.hypothesis().response())
        .ifPresent(
            flaw -> {
              throw new InputException(Failure.of(flaw).at(EffectAnalysis.TERM, 1));
            });
    return term;
  }

  /** What the odds ratio of one of a term's sums compares. */
  static String meaning(Statistic statistic, int sum, TableTerms table) {
    List<Term.Part> parts = new ArrayList<>(statistic.term().parts());
    if (table.hypothesis().response().isPresent()) {
      Collections.rotate(parts, 1);
    } else if (parts.size() == 2
        && parts.get(0).kind() == Term.Kind.SCORE
        && parts.get(1).kind() == Term.Kind.FACTOR) {
      Collections.reverse(parts);
    }
    boolean isPlain =
        !statistic.covariate().references().get(sum)
            && parts.stream().allMatch(part -> hasOneParameter(new Term(Set.of(part)), table));
    if (!isPlain || parts.size() != 2) {
      return "the exponential of the coefficient " + statistic.labels().get(sum);
    }
    // Of two factors, the first levels against the second give the same ratio as the reverse.
    int first = statistic.term().isMargin() && table.hypothesis().response().isEmpty() ? 0 : 1;
    return "the odds of "
        + contrast(parts.get(0), first, table)
        + (parts.get(0).kind() == Term.Kind.SCORE ? " being higher by 1" : "")
        + (parts.get(1).kind() == Term.Kind.SCORE ? ", for each step of 1 in " : ", for ")
        + contrast(parts.get(1), first, table);
  }

  private static String contrast(Term.Part part, int first, TableTerms table) {
    TableShape.Factor axis =
        table.shape().axes().get(table.shape().names().indexOf(part.axes().get(0)));
    return part.kind() == Term.Kind.SCORE
        ? part.toString()
        : axis.name()
            + " = "
            + axis.levels().get(first)
            + " against "
            + axis.levels().get(1 - first);
  }
}
