package org.lacuna.checker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A vector of integers of any size. */
final class Vector {
  private static final int SMALL_BITS = 18;

  /** The entries, if each has at most 18 bits; otherwise those are in {@code large}. */
  private final int[] small;

  private final List<BigInteger> large;

  Vector(List<BigInteger> entries) {
    boolean fits = true;
    small = new int[entries.size()];
    for (int i = 0; i < small.length; i++) {
      fits &= entries.get(i).bitLength() <= SMALL_BITS;
      small[i] = entries.get(i).intValue();
    }
    large = fits ? List.of() : entries;
  }

  static Vector of(int length, IntFunction<BigInteger> entry) {
    List<BigInteger> entries = new ArrayList<>(length);
    for (int i = 0; i < length; i++) {
      entries.add(entry.apply(i));
    }
    return new Vector(entries);
  }

  static Vector sum(Vector weights, List<Vector> vectors, int length) {
    BigInteger[] sum = new BigInteger[length];
    Arrays.fill(sum, BigInteger.ZERO);
    for (int v = 0; v < vectors.size(); v++) {
      BigInteger weight = weights.get(v);
      for (int i = 0; i < length && weight.signum() != 0; i++) {
        sum[i] = sum[i].add(weight.multiply(vectors.get(v).get(i)));
      }
    }
    return new Vector(List.of(sum));
  }

  BigInteger get(int i) {
    return large.isEmpty() ? BigInteger.valueOf(small[i]) : large.get(i);
  }

  BigInteger dot(Vector other) {
    if (large.isEmpty() && other.large.isEmpty()) {
      long sum = 0; // Fewer than 2^26 products of at most 2^36 cannot overflow.
      for (int i = 0; i < small.length; i++) {
        sum += (long) small[i] * other.small[i];
      }
      return BigInteger.valueOf(sum);
    }
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < small.length; i++) {
      sum = sum.add(get(i).multiply(other.get(i)));
    }
    return sum;
  }

  /** The product of a matrix, given by its rows, and this vector. */
  Vector under(List<Vector> rows) {
    return of(rows.size(), i -> rows.get(i).dot(this));
  }

  Vector times(BigInteger factor) {
    return of(small.length, i -> get(i).multiply(factor));
  }

  Vector minus(Vector other) {
    return of(small.length, i -> get(i).subtract(other.get(i)));
  }

  List<BigInteger> entries() {
    return IntStream.range(0, small.length).mapToObj(this::get).toList();
  }

  boolean isZero() {
    return large.isEmpty() && Arrays.stream(small).allMatch(entry -> entry == 0);
  }

  boolean isNonnegative() {
    return entries().stream().allMatch(entry -> entry.signum() >= 0);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Vector that
        && Arrays.equals(small, that.small)
        && large.equals(that.large);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(small);
  }
}
