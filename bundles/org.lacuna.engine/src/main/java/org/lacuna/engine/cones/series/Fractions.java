package org.lacuna.engine.cones.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;

/**
 * A sum of polynomials, each over a product of factors 1 - t^k.
 *
 * @param denominators for each term, how often each degree of a generator occurs as a k
 */
record Fractions(List<IntVector> denominators, List<IntVector> numerators) {
  /** A sum that several threads may add to. */
  static final class Sum {
    private final Map<IntVector, Total> terms = new LinkedHashMap<>();

    /** Adds fractions times t^shift, over some more factors. */
    synchronized void add(Fractions more, int shift, IntVector factors) {
      for (int t = 0; t < more.numerators.size(); t++) {
        terms
            .computeIfAbsent(more.denominators.get(t).plus(factors), any -> new Total())
            .add(more.numerators.get(t), shift);
      }
    }

    synchronized Fractions total() {
      return new Fractions(
          List.copyOf(terms.keySet()), terms.values().stream().map(Total::value).toList());
    }
  }

  /** A sum of polynomials, in words while those are sure to do. */
  private static final class Total {
    private static final int SMALL_BITS = 40;
    private static final int MOST_ADDED = 1 << 20;

    private long[] small = new long[0];
    private int added;
    private IntVector large = IntVector.zero(0);

    void add(IntVector polynomial, int shift) {
      if (polynomial.bitLength() > SMALL_BITS) {
        large = Polynomials.plus(large, Polynomials.shifted(polynomial, shift));
        return;
      }
      if (small.length < shift + polynomial.size()) {
        small = Arrays.copyOf(small, shift + polynomial.size());
      }
      for (int n = 0; n < polynomial.size(); n++) {
        small[shift + n] += polynomial.word(n);
      }
      if (++added == MOST_ADDED) {
        large = value();
        small = new long[0];
        added = 0;
      }
    }

    IntVector value() {
      return Polynomials.plus(large, IntVector.of(small));
    }
  }

  /** Each numerator by the ascending k of its denominator, given the degrees. */
  Map<List<Integer>, IntVector> terms(int[] degrees) {
    Map<List<Integer>, IntVector> terms = new HashMap<>();
    for (int t = 0; t < numerators.size(); t++) {
      List<Integer> factors = new ArrayList<>();
      for (int k = 0; k < degrees.length; k++) {
        factors.addAll(Collections.nCopies((int) denominators.get(t).word(k), degrees[k]));
      }
      terms.put(factors, numerators.get(t));
    }
    return terms;
  }

  /** Roughly. */
  long bytes() {
    return Stream.concat(denominators.stream(), numerators.stream())
        .mapToLong(vector -> 60 + 8L * vector.size())
        .sum();
  }
}
