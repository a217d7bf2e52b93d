package org.lacuna.model.terms;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * A log-linear model as a set of terms. A term of axes alone keeps their margin, and so stands for
 * all terms within it too.
 *
 * @param text as the language writes it
 */
public record Formula(Optional<String> name, String text, List<Term> terms, Coding coding) {
  /**
   * What decides a formula's coefficients, beside its terms.
   *
   * @param isAsWritten whether the terms are just those that R would have. Otherwise those within
   *     its margins are meant too
   * @param factors the axes that stand in factor()
   */
  public record Coding(boolean isAsWritten, boolean hasIntercept, Set<String> factors) {}

  /** With the text that names only the largest margins. */
  public static Formula of(Collection<Term> terms) {
    return of(terms, true);
  }

  private static Formula of(Collection<Term> terms, boolean hasIntercept) {
    List<Term> all = terms.stream().distinct().toList();
    List<Term> kept =
        Stream.concat(largest(all).stream(), all.stream().filter(term -> !term.isMargin()))
            .filter(term -> !term.equals(Term.ONE))
            .toList();
    StringJoiner text = new StringJoiner(" + ").setEmptyValue("1");
    if (!hasIntercept) {
      text.add("0");
    }
    kept.forEach(term -> text.add(term.joined(term.isMargin() ? "*" : ":")));
    return new Formula(
        Optional.empty(), text.toString(), kept, new Coding(false, hasIntercept, Set.of()));
  }

  /**
   * Whether the model has a constant: as its intercept, or as the sum of the levels of a factor.
   */
  public boolean hasConstant() {
    return coding.hasIntercept
        || terms.stream()
            .anyMatch(
                term ->
                    !term.equals(Term.ONE)
                        && term.parts().stream()
                            .allMatch(
                                part ->
                                    part.kind() == Term.Kind.FACTOR
                                        || part.kind() == Term.Kind.SYM));
  }

  /** The same model, with the text that names only its largest margins. */
  public Formula shortest() {
    return of(terms, hasConstant());
  }

  /** With a score in the place of some axes. */
  public Formula scoring(Collection<String> axes) {
    List<Term> scored = new ArrayList<>();
    for (Term term : expanded()) {
      Term own = Term.ONE;
      for (Term.Part part : term.parts()) {
        own =
            own.times(
                part.kind() == Term.Kind.FACTOR && axes.contains(part.axes().get(0))
                    ? Term.of(Term.Kind.SCORE, part.axes().get(0))
                    : new Term(Set.of(part)));
      }
      scored.add(own);
    }
    return of(scored, coding.hasIntercept);
  }

  /** The terms as R has them: without the intercept, and by their number of parts. */
  public List<Term> expanded() {
    Set<Term> all = new LinkedHashSet<>();
    for (Term term : terms) {
      if (coding.isAsWritten || !term.isMargin()) {
        all.add(term);
        continue;
      }
      List<Term> within = new ArrayList<>(List.of(Term.ONE));
      for (Term.Part part : term.parts()) {
        within.addAll(within.stream().map(lower -> lower.times(new Term(Set.of(part)))).toList());
      }
      all.addAll(within);
    }
    all.remove(Term.ONE);
    return all.stream().sorted(Comparator.comparingInt(term -> term.parts().size())).toList();
  }

  public static Formula ofMargins(List<List<String>> margins) {
    return of(margins.stream().map(Term::of).toList());
  }

  private static List<Term> largest(List<Term> terms) {
    List<Term> margins = terms.stream().filter(Term::isMargin).distinct().toList();
    return margins.isEmpty()
        ? List.of(Term.ONE)
        : margins.stream().filter(term -> margins.stream().noneMatch(term::isWithin)).toList();
  }

  public Formula named(Optional<String> other) {
    return new Formula(other, text, terms, coding);
  }

  /** The largest ones, or the total. */
  public List<List<String>> margins() {
    return largest(terms).stream().map(Term::axes).toList();
  }

  /** The terms that are no margins. */
  public List<Term> covariates() {
    return terms.stream().filter(term -> !term.isMargin()).toList();
  }

  public List<String> axes() {
    return terms.stream().flatMap(term -> term.axes().stream()).distinct().toList();
  }

  /** Whether a term is written, or lies within a margin. */
  public boolean has(Term term) {
    return terms.contains(term)
        || largest(terms).stream().anyMatch(margin -> term.equals(margin) || term.isWithin(margin));
  }

  /** The log-linear model that is this one's logit model for a response. */
  public Formula logit(String response, List<String> axes) {
    Term own = Term.of(List.of(response));
    List<Term> all =
        new ArrayList<>(
            List.of(Term.of(axes.stream().filter(axis -> !axis.equals(response)).toList())));
    if (hasConstant()) {
      all.add(own);
    }
    terms.stream().filter(term -> !term.equals(Term.ONE)).forEach(term -> all.add(term.times(own)));
    return of(all);
  }

  /** The terms that no other builds on. */
  public List<Term> removable() {
    List<Term> all = of(terms).terms;
    return all.stream()
        .filter(
            term ->
                all.stream()
                    .noneMatch(
                        other ->
                            term.isWithin(other)
                                || (term.isMargin()
                                    && term.parts().size() == 1
                                    && !other.isMargin()
                                    && other.axes().containsAll(term.axes()))))
        .toList();
  }

  /** Without a term that is written or a largest margin. The terms within that stay. */
  public Formula without(Term gone) {
    List<Term> rest = new ArrayList<>();
    for (Term term : terms) {
      if (!term.equals(gone)) {
        rest.add(term);
      } else if (term.isMargin()) {
        List<Term> within = new ArrayList<>(term.parts().stream().map(term::without).toList());
        Collections.reverse(within);
        rest.addAll(within);
      }
    }
    return of(rest, hasConstant());
  }

  public Formula with(Term more) {
    return of(Stream.concat(terms.stream(), Stream.of(more)).toList(), hasConstant());
  }

  /** Whether both have the same terms, however they are written. */
  public boolean isSameAs(Formula other) {
    return hasConstant() == other.hasConstant()
        && Set.copyOf(of(terms).terms).equals(Set.copyOf(of(other.terms).terms));
  }
}
