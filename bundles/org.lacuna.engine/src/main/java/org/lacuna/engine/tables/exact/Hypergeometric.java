package org.lacuna.engine.tables.exact;

import java.util.SplittableRandom;

/**
 * Draws how many of a sample are marked: by inversion outwards from the mode, or as a {@link
 * LineSampler} if that would be long.
 */
final class Hypergeometric {
  private static final LineSampler SQUARE =
      new LineSampler(new int[] {0, 1, 2, 3}, new long[] {1, -1, -1, 1}, 0);
  private static final int MOST_TABULATED = 1 << 23;
  private static final int LARGEST_MODE = 3000;

  private final double[] logFactorials;

  /** For pools up to a size. */
  Hypergeometric(long largest) {
    logFactorials = new double[(int) Math.min(MOST_TABULATED, largest) + 1];
    double lost = 0;
    for (int n = 2; n < logFactorials.length; n++) {
      double term = Math.log(n) - lost;
      logFactorials[n] = logFactorials[n - 1] + term;
      lost = logFactorials[n] - logFactorials[n - 1] - term;
    }
  }

  long draw(long sample, long marked, long pool, SplittableRandom random) {
    long spare = pool - marked - sample;
    long least = Math.max(0, -spare);
    long most = Math.min(sample, marked);
    if (least == most) {
      return most;
    }
    long mode =
        Math.max(least, Math.min(most, (long) ((sample + 1.0) * (marked + 1.0) / (pool + 2.0))));
    if (pool >= logFactorials.length || mode > LARGEST_MODE) {
      long[] square = {most, sample - most, marked - most, spare + most};
      SQUARE.draw(square, random);
      return square[0];
    }
    double[] f = logFactorials;
    double peak =
        Math.exp(
            f[(int) (pool - marked)]
                - f[(int) pool]
                + (f[(int) (pool - sample)] - f[(int) (spare + mode)])
                + (f[(int) marked] - f[(int) (marked - mode)])
                + (f[(int) sample] - f[(int) (sample - mode)])
                - f[(int) mode]);
    double rest = random.nextDouble() - peak;
    double up = peak;
    double down = peak;
    double high = mode;
    double low = mode;
    // Past either end a factor is zero. What rounding leaves over goes to the mode.
    while (rest > 0 && up + down > 1e-18) {
      up *= (sample - high) * (marked - high) / ((high + 1) * (spare + high + 1));
      down *= low * (spare + low) / ((sample - low + 1) * (marked - low + 1));
      high++;
      low--;
      rest -= up + down;
      if (rest <= 0) {
        return (long) (rest + down <= 0 ? high : low);
      }
    }
    return mode;
  }
}
