package org.lacuna.engine.tables.count;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.lacuna.engine.foundations.arith.IntVector;

/**
 * The value at 1 of the generating functions of unimodular cones, modulo a number.
 *
 * <p>On the curve exp(τ·direction), a cone with the point p and the edges u gives exp(τ·p) over the
 * product of all 1 - exp(τ·u). The poles cancel in the sum, so the constant terms add up to the
 * count. That is a whole number below the modulus, so its residue is the number itself.
 */
final class ConstantTerms {
  private final BigInteger modulus;
  private final IntVector direction;
  private final BigInteger[] inverses;

  /** Coefficient k of the logarithm of x / (exp(x) - 1), times k. */
  private final BigInteger[] logarithm;

  /** The direction is orthogonal to an edge. */
  static final class Orthogonal extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** The modulus is a prime that exceeds the dimension by more than 1. */
  ConstantTerms(int dimension, BigInteger modulus, Random random) {
    this.modulus = modulus;
    this.direction = IntVector.of(dimension, any -> BigInteger.valueOf(random.nextLong() >> 24));
    this.inverses = new BigInteger[dimension + 2];
    this.logarithm = new BigInteger[dimension + 1];
    Arrays.setAll(inverses, k -> BigInteger.valueOf(Math.max(1, k)).modInverse(modulus));
    BigInteger[] series = new BigInteger[dimension + 1];
    series[0] = BigInteger.ONE;
    for (int k = 1; k <= dimension; k++) {
      series[k] = series[k - 1].multiply(inverses[k + 1]).mod(modulus);
      BigInteger sum = series[k].multiply(BigInteger.valueOf(k));
      for (int j = 1; j < k; j++) {
        sum = sum.add(logarithm[j].multiply(series[k - j]));
      }
      logarithm[k] = sum.negate().mod(modulus);
    }
  }

  IntVector direction() {
    return direction;
  }

  /** A sum of constant terms, as one fraction. It belongs to one thread. */
  final class Total {
    private BigInteger above = BigInteger.ZERO;
    private BigInteger below = BigInteger.ONE;

    /**
     * The slopes are the direction's values on the cone's edges, and its point is the combination
     * of those with some steps.
     */
    void add(int sign, IntVector slopes, IntVector steps) {
      int dimension = slopes.size();
      BigInteger[] exponent = new BigInteger[dimension + 1];
      Arrays.fill(exponent, BigInteger.ZERO);
      BigInteger product = BigInteger.valueOf(dimension % 2 == 0 ? sign : -sign);
      for (BigInteger slope : slopes.entries()) {
        product = product.multiply(slope).mod(modulus);
        exponent[1] = exponent[1].add(slope);
        BigInteger square = slope.multiply(slope);
        BigInteger power = BigInteger.ONE;
        for (int k = 2; k <= dimension; k += 2) {
          power = power.multiply(square);
          exponent[k] = exponent[k].add(power);
        }
      }
      if (product.signum() == 0) {
        throw new Orthogonal();
      }
      for (int k = 1; k <= dimension; k++) {
        exponent[k] = exponent[k].multiply(logarithm[k]).mod(modulus);
      }
      exponent[1] = exponent[1].add(steps.dot(slopes));
      BigInteger[] series = new BigInteger[dimension + 1];
      series[0] = BigInteger.ONE;
      for (int k = 1; k <= dimension; k++) {
        BigInteger sum = BigInteger.ZERO;
        for (int j = 1; j <= k; j++) {
          sum = sum.add(exponent[j].multiply(series[k - j]));
        }
        series[k] = sum.multiply(inverses[k]).mod(modulus);
      }
      above = above.multiply(product).add(series[dimension].multiply(below)).mod(modulus);
      below = below.multiply(product).mod(modulus);
    }

    BigInteger value() {
      return above.multiply(below.modInverse(modulus)).mod(modulus);
    }
  }
}
