package org.lacuna.reports.drawing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The range of a plot in one direction, with ticks at round values. */
public record Axis(String label, double from, double to, boolean isLogarithmic) {
  /** How far along a value lies, from 0 to 1. */
  public double share(double value) {
    return isLogarithmic
        ? Math.log10(Math.max(from, value) / from) / Math.log10(to / from)
        : (value - from) / (to - from);
  }

  /**
   * At most about so many. They are powers of ten, or multiples of 1, 2 or 5 times such a power.
   */
  public List<BigDecimal> ticks(int most) {
    List<BigDecimal> ticks = new ArrayList<>();
    if (isLogarithmic) {
      int decades = (int) Math.round(Math.log10(to / from));
      for (int d = 0; d <= decades; d += 1 + decades / (most + 1)) {
        ticks.add(BigDecimal.valueOf(from).movePointRight(d));
      }
      return ticks;
    }
    double rough = (to - from) / most;
    BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
    double times = rough / unit.doubleValue();
    BigDecimal step =
        unit.multiply(BigDecimal.valueOf(times <= 1 ? 1 : times <= 2 ? 2 : times <= 5 ? 5 : 10));
    BigDecimal tick = BigDecimal.valueOf(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; tick.doubleValue() <= to; tick = tick.add(step)) {
      ticks.add(tick);
    }
    return ticks;
  }
}
