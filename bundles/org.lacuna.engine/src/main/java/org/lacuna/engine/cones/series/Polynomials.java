package org.lacuna.engine.cones.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;

/** Polynomials in t as vectors of their coefficients, from degree 0. */
final class Polynomials {
  static final IntVector ONE = IntVector.of(1);

  private Polynomials() {}

  static IntVector padded(IntVector polynomial, int size) {
    return polynomial.size() >= size
        ? polynomial
        : polynomial.concat(IntVector.zero(size - polynomial.size()));
  }

  static IntVector plus(IntVector one, IntVector other) {
    return padded(one, other.size()).plus(padded(other, one.size()));
  }

  /** Times t^k. */
  static IntVector shifted(IntVector polynomial, int k) {
    return k == 0 ? polynomial : IntVector.zero(k).concat(polynomial);
  }

  static IntVector trimmed(IntVector polynomial) {
    int size = polynomial.size();
    while (size > 1 && polynomial.signum(size - 1) == 0) {
      size--;
    }
    return polynomial.slice(0, size);
  }

  /** Times 1 - t^k. */
  static IntVector timesFactor(IntVector polynomial, int k) {
    return padded(polynomial, polynomial.size() + k).minus(shifted(polynomial, k));
  }

  /** So many terms of the power series over 1 - t^k. */
  static IntVector overFactor(IntVector polynomial, int k, int terms) {
    List<BigInteger> series = new ArrayList<>(padded(polynomial, terms).slice(0, terms).entries());
    for (int n = k; n < terms; n++) {
      series.set(n, series.get(n).add(series.get(n - k)));
    }
    return IntVector.of(series);
  }

  static List<Integer> divisors(int number) {
    return IntStream.rangeClosed(1, (int) Math.sqrt(number))
        .filter(d -> number % d == 0)
        .flatMap(d -> IntStream.of(d, number / d))
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }

  /**
   * Times a product of powers of cyclotomic polynomials, or nothing if that is no polynomial. The
   * n-th is, up to its sign, what 1 - t^n has beyond those of the divisors of n.
   */
  static Optional<IntVector> timesCyclotomic(IntVector polynomial, Map<Integer, Integer> powers) {
    NavigableMap<Integer, Integer> open = new TreeMap<>(powers);
    Map<Integer, Integer> factors = new TreeMap<>();
    while (!open.isEmpty()) {
      Map.Entry<Integer, Integer> top = open.pollLastEntry();
      factors.put(top.getKey(), top.getValue());
      divisors(top.getKey()).stream()
          .filter(d -> d < top.getKey() && top.getValue() != 0)
          .forEach(d -> open.merge(d, -top.getValue(), Integer::sum));
    }
    IntVector product = polynomial;
    for (Map.Entry<Integer, Integer> factor : factors.entrySet()) {
      for (int times = 0; times < factor.getValue(); times++) {
        product = timesFactor(product, factor.getKey());
      }
    }
    for (Map.Entry<Integer, Integer> factor : factors.entrySet()) {
      for (int times = 0; times < -factor.getValue(); times++) {
        int size = product.size() - factor.getKey();
        IntVector series = overFactor(product, factor.getKey(), product.size());
        if (size <= 0 || !series.slice(size, series.size()).isZero()) {
          return Optional.empty();
        }
        product = series.slice(0, size);
      }
    }
    return Optional.of(product);
  }
}
