package org.lacuna.engine.simplex;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.arith.IntVector;

/**
 * Looks for a lattice point below a simplex's roof: one whose coefficients add up to less than 1.
 * Subdividing at it multiplies the total volume by that sum.
 *
 * <p>The basis is reduced (Lenstra, Lenstra and Lovász), and points near the simplex's middle are
 * tried. Floating point only steers: each point is an integer combination of the basis, and is
 * tested in integers.
 */
final class LowPoint {
  private static final int NODES = 40_000;

  private final long[][] basis;
  private final long denominator;
  private final double[][] orthogonal;
  private long @Nullable [] best;
  private long bestSum;
  private int nodes;

  private LowPoint(long[][] basis, long denominator) {
    this.basis = basis;
    this.denominator = denominator;
    this.orthogonal = new double[basis.length][];
    this.bestSum = denominator - denominator / 8;
  }

  /**
   * The numerators of the lowest point found, in a lattice that is given by a basis of numerators.
   */
  static Optional<IntVector> find(long[][] basis, long denominator) {
    LowPoint search = new LowPoint(basis, denominator);
    try {
      search.reduce();
      for (double height = 0.3; height < 1 && search.best == null; height += 0.25) {
        search.nodes = 0;
        search.descend(
            basis.length - 1, new long[basis.length], height * denominator / basis.length);
      }
    } catch (ArithmeticException overflow) {
      return Optional.empty();
    }
    return Optional.ofNullable(search.best).map(IntVector::of);
  }

  private void reduce() {
    for (int k = 0; k < basis.length; ) {
      if (++nodes > NODES) {
        throw new ArithmeticException("rounding keeps the reduction from ending");
      }
      for (int j = k - 1; j >= 0; j--) {
        basis[k] = plus(basis[k], -Math.round(along(basis[k], 0, j)), basis[j]);
      }
      orthogonal[k] = Arrays.stream(basis[k]).asDoubleStream().toArray();
      for (int j = 0; j < k; j++) {
        double share = along(basis[k], 0, j);
        for (int c = 0; c < basis.length; c++) {
          orthogonal[k][c] -= share * orthogonal[j][c];
        }
      }
      if (k == 0 || square(k) >= (0.99 - Math.pow(along(basis[k], 0, k - 1), 2)) * square(k - 1)) {
        k++;
      } else {
        Collections.swap(Arrays.asList(basis), k, --k);
      }
    }
  }

  private double square(int j) {
    double sum = 0;
    for (double entry : orthogonal[j]) {
      sum += entry * entry;
    }
    return sum;
  }

  /** The coefficient along an orthogonal direction of a vector, less a multiple of (1, ..., 1). */
  private double along(long[] vector, double middle, int j) {
    double sum = 0;
    for (int c = 0; c < vector.length; c++) {
      sum += (vector[c] - middle) * orthogonal[j][c];
    }
    return sum / square(j);
  }

  private static long[] plus(long[] a, long times, long[] b) {
    long[] sum = new long[a.length];
    for (int c = 0; c < sum.length; c++) {
      sum[c] = Math.addExact(a[c], Math.multiplyExact(times, b[c]));
    }
    return sum;
  }

  private void descend(int level, long[] point, double middle) {
    if (level < 0) {
      long sum = 0;
      for (long numerator : point) {
        sum += numerator < 0 || numerator > denominator ? denominator : numerator;
      }
      if (sum > 0 && sum < bestSum) {
        best = point;
        bestSum = sum;
      }
      return;
    }
    long nearest = -Math.round(along(point, middle, level));
    for (int turn = 0; turn < 3 && nodes++ < NODES; turn++) {
      descend(level - 1, plus(point, nearest + (turn == 2 ? -1 : turn), basis[level]), middle);
    }
  }
}
