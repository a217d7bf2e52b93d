package org.lacuna.engine.foundations.arith;

/**
 * The loops of {@link IntVector} on machine words. The caller has made sure that nothing overflows.
 */
final class WordLoops {
  private WordLoops() {}

  static long[] sum(long x, long[] a, long y, long[] b) {
    long[] sum = new long[a.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = x * a[i] + y * b[i];
    }
    return sum;
  }

  /** Over the length of the second. */
  static long dot(long[] a, long[] b) {
    long sum = 0;
    for (int i = 0; i < b.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static long[] divideInPlace(long[] entries, long divisor) {
    if (divisor > 0 && Long.bitCount(divisor) == 1) {
      int shift = Long.numberOfTrailingZeros(divisor);
      for (int i = 0; i < entries.length; i++) {
        entries[i] >>= shift;
      }
    } else {
      // The division is exact, so multiplying by the inverse modulo 2^64 does it.
      int shift = Long.numberOfTrailingZeros(divisor);
      long odd = divisor >> shift;
      long inverse = odd;
      for (int i = 0; i < 5; i++) {
        inverse *= 2 - odd * inverse;
      }
      for (int i = 0; i < entries.length; i++) {
        entries[i] = (entries[i] >> shift) * inverse;
      }
    }
    return entries;
  }

  static long content(long[] entries, long magnitudes) {
    // The power of two is known at once, and as a rule it is the whole divisor.
    long twos = Long.lowestOneBit(magnitudes);
    for (long entry : entries) {
      if (Math.abs(entry) == twos) {
        return twos;
      }
    }
    long content = 0;
    for (int i = entries.length - 1; i >= 0 && content != twos; i--) {
      if (entries[i] != 0 && (content == 0 || entries[i] % content != 0)) {
        content = IntVector.gcd(Math.abs(entries[i]), content);
      }
    }
    return content;
  }

  /** The bits that are set in some entry's magnitude. */
  static long magnitudes(long[] entries) {
    long all = 0;
    for (long entry : entries) {
      all |= Math.abs(entry);
    }
    return all;
  }
}
