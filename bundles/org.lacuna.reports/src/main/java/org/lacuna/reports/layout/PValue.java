package org.lacuna.reports.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * An exact p-value, with no more said of it than its sampling supports.
 *
 * @param error its standard error, or 0 if it was summed
 * @param tables how many were sampled. The observed table counts as one more
 */
public record PValue(double value, double error, long tables) {
  /** With no extreme table among n independent ones, p is below 3/n at 95% confidence. */
  private static final int RULE_OF_THREE = 3;

  public boolean isSampled() {
    return error > 0;
  }

  /** How many of the sampled tables were at least as extreme as the observed one. */
  public long extremeTables() {
    return Math.round(value * (tables + 1)) - 1;
  }

  public boolean isFloor() {
    return isSampled() && extremeTables() == 0;
  }

  /** The greatest value that the sample leaves plausible. */
  public double upperBound() {
    return Math.min(1, isFloor() ? RULE_OF_THREE * error : value + 2 * error);
  }

  /** Whether sampling leaves it open on which side of a level the value lies. */
  public boolean straddles(double level) {
    return value - 2 * error < level && level < upperBound();
  }

  /** Its digits up to the first of the error's, or "< " and a bound if it has none of those. */
  @Override
  public String toString() {
    if (!isSampled()) {
      return Decimals.probability(value);
    }
    int places = Math.max(1, (int) -Math.floor(Math.log10(error)));
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
    if (!isFloor() && rounded.signum() > 0) {
      return rounded.toPlainString();
    }
    BigDecimal bound = BigDecimal.valueOf(upperBound()).round(new MathContext(2, RoundingMode.UP));
    return "< " + bound.stripTrailingZeros().toPlainString();
  }

  /** As in "p = 0.17" or "p < 0.00015". */
  public String statement() {
    return "p " + (toString().startsWith("<") ? "" : "= ") + this;
  }
}
