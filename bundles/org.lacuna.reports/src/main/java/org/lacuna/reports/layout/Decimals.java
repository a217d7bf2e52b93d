package org.lacuna.reports.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Floating-point figures, with as many digits as a reader can use. */
public final class Decimals {
  private Decimals() {}

  /** Two places, and no sign on a zero. */
  public static String of(double value) {
    return String.format(Locale.ROOT, "%.2f", Math.abs(value) < 0.005 ? 0 : value);
  }

  /** Three significant digits. */
  public static String probability(double p) {
    return p < 1e-300 ? "< 1e-300" : String.format(Locale.ROOT, p < 1e-4 ? "%.2e" : "%.3g", p);
  }

  /** A standard error, rounded up to two digits. */
  public static String error(double error) {
    return !Double.isFinite(error)
        ? "unknown"
        : BigDecimal.valueOf(error)
            .round(new MathContext(2, RoundingMode.UP))
            .stripTrailingZeros()
            .toString();
  }
}
