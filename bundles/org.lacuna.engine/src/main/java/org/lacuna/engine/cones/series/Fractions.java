package org.lacuna.engine.cones.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lacuna.engine.foundations.arith.IntVector;

/**
 * A sum of polynomials, each over a product of factors 1 - t^k.
 *
 * @param terms each numerator by the ascending k of its denominator
 */
record Fractions(Map<List<Integer>, IntVector> terms) {
  static final Fractions ONE = new Fractions(Map.of(List.of(), Polynomials.ONE));

  /** A sum that several threads may add to. */
  static final class Sum {
    private final Map<List<Integer>, IntVector> terms = new HashMap<>();

    synchronized void add(Fractions more) {
      more.terms.forEach(
          (denominator, numerator) -> terms.merge(denominator, numerator, Polynomials::plus));
    }

    synchronized Fractions total() {
      return new Fractions(Map.copyOf(terms));
    }
  }

  static Fractions of(IntVector numerator, int[] factors) {
    return new Fractions(
        Map.of(Arrays.stream(factors).sorted().boxed().toList(), Polynomials.trimmed(numerator)));
  }

  /** Times t^shift, and over some more factors. */
  Fractions times(int shift, List<Integer> factors) {
    if (factors.isEmpty()) {
      return this;
    }
    Map<List<Integer>, IntVector> product = new HashMap<>();
    terms.forEach(
        (denominator, numerator) -> {
          List<Integer> longer = new ArrayList<>(denominator);
          longer.addAll(factors);
          Collections.sort(longer);
          product.put(longer, Polynomials.shifted(numerator, shift));
        });
    return new Fractions(product);
  }

  /** Roughly. */
  long bytes() {
    return terms.entrySet().stream()
        .mapToLong(term -> 120 + 4L * term.getKey().size() + 8L * term.getValue().size())
        .sum();
  }
}
