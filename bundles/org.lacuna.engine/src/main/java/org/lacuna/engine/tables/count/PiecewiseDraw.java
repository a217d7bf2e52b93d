package org.lacuna.engine.tables.count;

import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Draws whole numbers whose log probability is linear between a few knots, and keeps the exact
 * probability of all that it has drawn.
 */
final class PiecewiseDraw {
  private static final int PIECES = 12;

  /** The knots are closer at the ends, where the probability bends most. */
  private static final double[] SHARES =
      IntStream.rangeClosed(0, PIECES)
          .mapToDouble(k -> (1 - Math.cos(Math.PI * k / PIECES)) / 2)
          .toArray();

  /** No knot is less likely than the likeliest by more than this, in logarithms. */
  private static final double DEEPEST = 40;

  private final SplittableRandom random;
  private final long[] knots = new long[PIECES + 1];
  private final double[] logs = new double[PIECES + 1];
  private final double[] masses = new double[PIECES + 1];
  private double logWeight;

  PiecewiseDraw(SplittableRandom random) {
    this.random = random;
  }

  /** The logarithm of 1 over that probability. */
  double logWeight() {
    return logWeight;
  }

  long next(long least, long most, LongToDoubleFunction guide) {
    if (least == most) {
      return least;
    }
    int last = (int) Math.min(PIECES, most - least);
    double top = Double.NEGATIVE_INFINITY;
    for (int k = 0; k <= last; k++) {
      knots[k] = least + k + Math.round((most - least - last) * SHARES[k]);
      // An end is judged from a little way in. Otherwise the values beside it would be drawn too
      // seldom.
      logs[k] =
          guide.applyAsDouble(
              Math.max(
                  least + (most - least) / 200, Math.min(knots[k], most - (most - least) / 200)));
      top = Math.max(top, logs[k]);
    }
    double total = 0;
    for (int k = last; k >= 0; k--) {
      logs[k] = Math.max(logs[k] - top, -DEEPEST);
      long length = length(k, last);
      masses[k] = Math.exp(logs[k]) * (length == 1 ? 1 : geometricSum(slope(k, length), length));
      total += masses[k];
    }
    int piece = 0;
    for (double rest = random.nextDouble(total) - masses[0]; rest > 0 && piece < last; ) {
      rest -= masses[++piece];
    }
    long length = length(piece, last);
    double slope = length == 1 ? 0 : slope(piece, length);
    long offset =
        slope == 0
            ? random.nextLong(length)
            : Math.min(
                length - 1,
                (long) (Math.log1p(random.nextDouble() * Math.expm1(slope * length)) / slope));
    logWeight += Math.log(total) - logs[piece] - slope * offset;
    return knots[piece] + offset;
  }

  private long length(int piece, int last) {
    return piece == last ? 1 : knots[piece + 1] - knots[piece];
  }

  private double slope(int piece, long length) {
    return (logs[piece + 1] - logs[piece]) / length;
  }

  private static double geometricSum(double slope, long length) {
    return slope == 0 ? (double) length : Math.expm1(slope * length) / Math.expm1(slope);
  }
}
