package org.lacuna.engine.foundations.arith;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A basis of short, nearly orthogonal vectors (Lenstra, Lenstra and Lovász).
 *
 * <p>Floating point only steers. Each step is an exact, invertible change of basis, so the lattice
 * stays the same however the rounding falls; at worst the vectors stay long.
 */
public final class ReducedBasis {
  private static final int STEPS_PER_PAIR = 400;
  private static final int SIGNIFICANT_BITS = 400;

  private final IntVector[] basis;
  private final int shift;
  private final double[][] rough;
  private final double[][] orthogonal;
  private final double[] squares;

  /**
   * The vectors must be independent. The poll is called at every step, and may throw to stop the
   * work.
   */
  public ReducedBasis(List<IntVector> vectors, Runnable poll) {
    this.basis = vectors.toArray(new IntVector[0]);
    int bits = 0;
    for (IntVector vector : basis) {
      bits = Math.max(bits, vector.bitLength());
    }
    this.shift = Math.max(0, bits - SIGNIFICANT_BITS);
    this.rough = new double[basis.length][];
    this.orthogonal = new double[basis.length][];
    this.squares = new double[basis.length];
    Arrays.setAll(rough, k -> rounded(basis[k]));
    long steps = (long) (STEPS_PER_PAIR + bits) * basis.length * basis.length;
    for (int k = 0; k < basis.length; steps--) {
      poll.run();
      if (steps > 0 && shorten(k)) {
        continue;
      }
      orthogonalise(k);
      double share = k == 0 ? 0 : along(rough[k], k - 1);
      if (steps > 0 && k > 0 && squares[k] < (0.99 - share * share) * squares[k - 1]) {
        Collections.swap(Arrays.asList(basis), k, k - 1);
        Collections.swap(Arrays.asList(rough), k, k - 1);
        k--;
      } else {
        k++;
      }
    }
  }

  /** A vector in floating point, on this basis's scale. */
  public double[] rounded(IntVector vector) {
    double[] entries = new double[vector.size()];
    for (int c = 0; c < entries.length; c++) {
      entries[c] =
          shift == 0 && vector.fitsWords()
              ? vector.word(c)
              : vector.get(c).shiftRight(shift).doubleValue();
    }
    return entries;
  }

  /**
   * Subtracts earlier vectors, and tells whether so much cancelled that it should be done again.
   */
  private boolean shorten(int k) {
    boolean changed = false;
    boolean again = false;
    for (int j = k - 1; j >= 0; j--) {
      double times = Math.rint(along(rough[k], j));
      if (times != 0 && Double.isFinite(times)) {
        boolean large = Math.abs(times) > 1e6;
        BigInteger exact =
            large ? new BigDecimal(-times).toBigInteger() : BigInteger.valueOf((long) -times);
        basis[k] = basis[k].combine(BigInteger.ONE, basis[j], exact);
        add(rough[k], -times, rough[j]);
        changed = true;
        again |= large;
      }
    }
    if (changed) {
      rough[k] = rounded(basis[k]);
    }
    return again;
  }

  private void orthogonalise(int k) {
    orthogonal[k] = rough[k].clone();
    for (int j = 0; j < k; j++) {
      add(orthogonal[k], -along(orthogonal[k], j), orthogonal[j]);
    }
    squares[k] = 1;
    squares[k] = along(orthogonal[k], k);
  }

  private static void add(double[] to, double times, double[] from) {
    for (int c = 0; c < to.length; c++) {
      to[c] += times * from[c];
    }
  }

  public List<IntVector> vectors() {
    return List.of(basis);
  }

  /**
   * A vector's coefficient along the part of basis vector j that is orthogonal to the earlier ones.
   */
  public double along(double[] vector, int j) {
    double[] direction = orthogonal[j];
    double sum = 0;
    for (int c = 0; c < vector.length; c++) {
      sum += vector[c] * direction[c];
    }
    return sum / squares[j];
  }

  /** The squared length of that part. */
  public double square(int j) {
    return squares[j];
  }
}
