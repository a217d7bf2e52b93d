package org.lacuna.model.terms;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A log-linear model as a set of terms. A term of axes alone keeps their margin, and so stands for
 * all terms within it too.
 *
 * @param text as the language writes it
 */
public record Formula(Optional<String> name, String text, List<Term> terms) {

  /** With the text that names only the largest margins. */
  public static Formula of(Collection<Term> terms) {
    List<Term> all = terms.stream().distinct().toList();
    List<Term> kept =
        Stream.concat(largest(all).stream(), all.stream().filter(term -> !term.isMargin()))
            .filter(term -> !term.equals(Term.ONE))
            .toList();
    return new Formula(
        Optional.empty(),
        kept.isEmpty()
            ? "1"
            : kept.stream()
                .map(term -> term.joined(term.isMargin() ? "*" : ":"))
                .collect(Collectors.joining(" + ")),
        kept);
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
    return new Formula(other, text, terms);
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
            List.of(Term.of(axes.stream().filter(axis -> !axis.equals(response)).toList()), own));
    terms.forEach(term -> all.add(term.times(own)));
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
    return of(rest);
  }

  public Formula with(Term more) {
    return of(Stream.concat(terms.stream(), Stream.of(more)).toList());
  }

  /** Whether both have the same terms, however they are written. */
  public boolean isSameAs(Formula other) {
    return Set.copyOf(of(terms).terms).equals(Set.copyOf(of(other.terms).terms));
  }
}
