package org.lacuna.io.report;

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
}
