package org.lacuna.reports.drawing;

import java.util.Locale;
import java.util.function.IntBinaryOperator;

/** Red, green and blue, each from 0 to 255. */
public record Colour(int red, int green, int blue) {
  public static final Colour WHITE = new Colour(255, 255, 255);

  /** A share of this colour, and the rest of another. */
  Colour over(Colour other, double share) {
    IntBinaryOperator mix = (a, b) -> (int) Math.round(a * share + b * (1 - share));
    return new Colour(
        mix.applyAsInt(red, other.red),
        mix.applyAsInt(green, other.green),
        mix.applyAsInt(blue, other.blue));
  }

  /** As in #1f68c4. */
  @Override
  public String toString() {
    return String.format(Locale.ROOT, "#%02x%02x%02x", red, green, blue);
  }
}
