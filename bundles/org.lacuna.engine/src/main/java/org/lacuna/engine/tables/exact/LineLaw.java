package org.lacuna.engine.tables.exact;

import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.fit.Factorials;

/**
 * The law of a statistic on a fibre that is one line of tables, as that of a 2×2 table is. It is
 * summed for any counts.
 *
 * <p>The weights along a line are log-concave. So under any tilt nearly all of them lie within a
 * few standard deviations of its mode, and three stretches are enough: around the null mode, around
 * the observed table, and where the other tail is as unlikely.
 *
 * @param steps the move along the line
 * @param logOdds what the known weights add to the logarithm of a table's weight with each step
 */
record LineLaw(long[] counts, long[] steps, double logOdds) {
  /**
   * In standard deviations. What lies further out is below the rounding error, also at the limits
   * of an interval.
   */
  private static final int REACH = 14;

  /** A short tail may be that of a Poisson distribution, which is longer. */
  private static final int LEAST_REACH = 300;

  /** With each step, the statistic rises by so much. */
  ConditionalLaw law(long rise, Run run) {
    long first = -room(1);
    long last = room(-1);
    long mode = firstWhere(first, last, at -> slope(at) <= 0);
    long mirror =
        mode > 0
            ? firstWhere(mode, last, at -> logWeight(at) <= 0)
            : firstWhere(first, mode, at -> logWeight(at) >= 0);
    LongStream.Builder chosen = LongStream.builder();
    long next = first;
    for (long centre : LongStream.of(0, mode, mirror).sorted().toArray()) {
      long reach = LEAST_REACH + (long) (REACH * deviation(centre));
      for (next = Math.max(next, centre - reach); next <= Math.min(last, centre + reach); next++) {
        chosen.add(next);
      }
    }
    long[] places = chosen.build().toArray();
    double[] values = new double[places.length];
    double[] logs = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      if ((i & 0xFFFF) == 0) {
        run.poll();
      }
      values[i] = (double) places[i] * rise;
      logs[i] = logWeight(places[i]);
    }
    return new ConditionalLaw(values, logs);
  }

  /** How many steps the cells of one sign allow against their direction. */
  private long room(int sign) {
    long room = Long.MAX_VALUE;
    for (int c = 0; c < counts.length; c++) {
      room = sign * steps[c] > 0 ? Math.min(room, counts[c] / Math.abs(steps[c])) : room;
    }
    return room;
  }

  /** The last place stands for none. */
  private static long firstWhere(long from, long to, LongPredicate holds) {
    long low = from;
    long high = to;
    while (low < high) {
      long middle = Math.floorDiv(low + high, 2);
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private double logWeight(long at) {
    double log = at * logOdds;
    for (int c = 0; c < counts.length; c++) {
      log -= Factorials.logRatio(counts[c], at * steps[c]);
    }
    return log;
  }

  private double slope(long at) {
    double log = logOdds;
    for (int c = 0; c < counts.length; c++) {
      log -= Factorials.logRatio(counts[c] + at * steps[c], steps[c]);
    }
    return log;
  }

  private double deviation(long at) {
    double curvature = 0;
    for (int c = 0; c < counts.length; c++) {
      curvature += (double) steps[c] * steps[c] / (counts[c] + at * steps[c] + 1);
    }
    return 1 / Math.sqrt(curvature);
  }
}
