package org.lacuna.engine.arith;

import java.math.BigInteger;

/** A vector of fractions over their least common denominator, which is positive. */
public record RationalVector(IntVector numerators, BigInteger denominator) {
  public RationalVector {
    if (denominator.signum() <= 0) {
      throw new IllegalArgumentException("the denominator " + denominator + " is not positive");
    }
    BigInteger common = numerators.content().gcd(denominator);
    numerators = numerators.divide(common);
    denominator = denominator.divide(common);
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
    return a.divide(a.gcd(b)).multiply(b);
  }

  public int size() {
    return numerators.size();
  }

  public boolean isIntegral() {
    return denominator.equals(BigInteger.ONE);
  }

  /** One entry in lowest terms, as in "1/2" or "3". */
  public String text(int index) {
    BigInteger common = numerators.get(index).gcd(denominator);
    BigInteger above = numerators.get(index).divide(common);
    return common.equals(denominator) ? above.toString() : above + "/" + denominator.divide(common);
  }

  @Override
  public String toString() {
    return numerators + " / " + denominator;
  }
}
