package org.lacuna.engine.cones.series;

import java.util.Arrays;
import org.lacuna.engine.foundations.arith.IntVector;

/**
 * The series of a simplex from those of its parts. Its numerator ends at the sum of its corners'
 * degrees, so the parts are needed only that far, whatever their own denominators are.
 */
final class SimplexSeries {
  private final int[] degrees;
  private final int terms;
  private IntVector numerator = IntVector.zero(0);

  SimplexSeries(int[] degrees) {
    this.degrees = degrees;
    this.terms = 1 + Arrays.stream(degrees).reduce(0, Math::addExact);
  }

  /** A part has each corner in the place of the one that it replaces. Any thread may add one. */
  void add(int[] corners, IntVector counts) {
    IntVector own = counts;
    for (int c = 0; c < degrees.length; c++) {
      if (corners[c] != degrees[c]) {
        own = Polynomials.overFactor(Polynomials.timesFactor(own, degrees[c]), corners[c], terms);
      }
    }
    synchronized (this) {
      numerator = numerator.size() == 0 ? own : Polynomials.plus(numerator, own);
    }
  }

  synchronized IntVector numerator() {
    return Polynomials.trimmed(numerator);
  }
}
