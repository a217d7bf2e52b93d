package org.lacuna.engine.tables.count;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * A number of solutions, exact or estimated.
 *
 * @param relativeError the standard error over the value
 * @param effectiveSamples how many equally weighted samples would carry as much
 * @param isByCones whether Barvinok's method has counted some part of it
 */
public record Count(
    BigDecimal value,
    double relativeError,
    long samples,
    long effectiveSamples,
    boolean isByCones) {
  Count(BigDecimal value, double relativeError, long samples, long effectiveSamples) {
    this(value, relativeError, samples, effectiveSamples, false);
  }

  static Count byCones(BigInteger exact) {
    return new Count(new BigDecimal(exact), 0, 0, 0, true);
  }

  public static Count of(BigInteger exact) {
    return new Count(new BigDecimal(exact), 0, 0, 0);
  }

  public boolean isExact() {
    return samples == 0;
  }

  public BigDecimal standardError() {
    return value.multiply(BigDecimal.valueOf(relativeError), new MathContext(2));
  }

  /** The product of independent counts. */
  Count times(Count other) {
    if (isExact() || other.isExact()) {
      Count rough = isExact() ? other : this;
      return new Count(
          value.multiply(other.value),
          rough.relativeError,
          rough.samples,
          rough.effectiveSamples,
          isByCones || other.isByCones);
    }
    return new Count(
        value.multiply(other.value, MathContext.DECIMAL64),
        Math.sqrt(
            (1 + relativeError * relativeError) * (1 + other.relativeError * other.relativeError)
                - 1),
        samples + other.samples,
        Math.min(effectiveSamples, other.effectiveSamples));
  }
}
