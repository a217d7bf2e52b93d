package org.lacuna.engine.foundations.arith;

import java.math.BigInteger;

/** Arithmetic on machine words that throws an {@link OverflowException} if it cannot be exact. */
public final class Checked {
  private Checked() {}

  public static long word(BigInteger value) {
    if (value.bitLength() >= Long.SIZE) {
      throw new OverflowException();
    }
    return value.longValue();
  }

  public static long abs(long a) {
    if (a == Long.MIN_VALUE) {
      throw new OverflowException();
    }
    return Math.abs(a);
  }

  public static long sum(long a, long b) {
    try {
      return Math.addExact(a, b);
    } catch (ArithmeticException e) {
      throw new OverflowException();
    }
  }

  /** The value of a + b·c. */
  public static long plusProduct(long a, long b, long c) {
    try {
      return Math.addExact(a, Math.multiplyExact(b, c));
    } catch (ArithmeticException e) {
      throw new OverflowException();
    }
  }
}
