package org.lacuna.engine.foundations.arith;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A vector of fractions over their least common denominator, which is positive. Weights on
 * thousands of generators are nearly all zero, so a vector may hold just the entries at some
 * places.
 */
public final class RationalVector {
  private final int size;
  private final int @Nullable [] places;
  private final IntVector held;
  private final BigInteger denominator;

  public RationalVector(IntVector numerators, BigInteger denominator) {
    if (denominator.signum() <= 0) {
      throw new IllegalArgumentException("the denominator " + denominator + " is not positive");
    }
    BigInteger common =
        denominator.equals(BigInteger.ONE) ? denominator : gcd(numerators.content(), denominator);
    this.size = numerators.size();
    this.places = null;
    this.held = numerators.divide(common);
    this.denominator = common.equals(BigInteger.ONE) ? denominator : denominator.divide(common);
  }

  private RationalVector(int size, int[] places, IntVector held, BigInteger denominator) {
    this.size = size;
    this.places = places;
    this.held = held;
    this.denominator = denominator;
  }

  /**
   * A longer vector with entry i at {@code targets[i]}, and zeros elsewhere. Only a zero may have
   * no place, or share one.
   */
  public RationalVector spread(int length, int[] targets) {
    long[] order = new long[held.size()];
    int count = 0;
    for (int i = 0; i < order.length; i++) {
      if (held.signum(i) != 0) {
        order[count++] = (long) targets[places == null ? i : places[i]] << 32 | i;
      }
    }
    Arrays.sort(order, 0, count);
    int[] to = new int[count];
    int[] from = new int[count];
    for (int i = 0; i < count; i++) {
      to[i] = (int) (order[i] >> 32);
      from[i] = (int) order[i];
    }
    return new RationalVector(length, to, held.select(from), denominator);
  }

  /** Reads what {@link #toString} writes. */
  public static RationalVector valueOf(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return new RationalVector(IntVector.valueOf(text), BigInteger.ONE);
    }
    return new RationalVector(
        IntVector.valueOf(text.substring(0, slash)),
        new BigInteger(text.substring(slash + 1).strip()));
  }

  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.equals(b) ? a : a.divide(gcd(a, b)).multiply(b);
  }

  private static BigInteger gcd(BigInteger a, BigInteger b) {
    return Math.max(a.bitLength(), b.bitLength()) < Long.SIZE - 1
        ? BigInteger.valueOf(IntVector.gcd(Math.abs(a.longValue()), Math.abs(b.longValue())))
        : a.gcd(b);
  }

  public IntVector numerators() {
    if (places == null) {
      return held;
    }
    int[] source = new int[size];
    Arrays.fill(source, places.length);
    for (int i = 0; i < places.length; i++) {
      source[places[i]] = i;
    }
    return held.concat(IntVector.zero(1)).select(source);
  }

  public RationalVector plus(RationalVector other) {
    return new RationalVector(
        numerators().combine(other.denominator, other.numerators(), denominator),
        denominator.multiply(other.denominator));
  }

  public BigInteger denominator() {
    return denominator;
  }

  public int size() {
    return size;
  }

  public boolean isIntegral() {
    return denominator.equals(BigInteger.ONE);
  }

  /** The places of the entries other than zero, in ascending order. */
  public int[] support() {
    return places != null
        ? places.clone()
        : IntStream.range(0, size).filter(i -> held.signum(i) != 0).toArray();
  }

  /** One entry in lowest terms, as in "1/2" or "3". */
  public String text(int index) {
    int at = places == null ? index : Arrays.binarySearch(places, index);
    if (at < 0) {
      return "0";
    }
    if (held.fitsWords() && denominator.bitLength() < Long.SIZE) {
      long below = denominator.longValue();
      long common = IntVector.gcd(below, Math.abs(held.word(at)));
      return common == below
          ? Long.toString(held.word(at) / common)
          : held.word(at) / common + "/" + below / common;
    }
    BigInteger common = held.get(at).gcd(denominator);
    BigInteger above = held.get(at).divide(common);
    return common.equals(denominator) ? above.toString() : above + "/" + denominator.divide(common);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RationalVector that
        && denominator.equals(that.denominator)
        && numerators().equals(that.numerators());
  }

  @Override
  public int hashCode() {
    return 31 * numerators().hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return numerators() + " / " + denominator;
  }
}
