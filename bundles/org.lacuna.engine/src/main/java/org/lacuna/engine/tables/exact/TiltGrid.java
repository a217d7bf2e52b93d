package org.lacuna.engine.tables.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import org.lacuna.engine.foundations.run.Run;

/**
 * Tilts under which a statistic's laws overlap, and together cover all that an effect needs: the
 * observed value, both limits of the interval, the null law, and its other tail as far out as the
 * observed value. Short pilot chains find them.
 *
 * @param rungs by ascending tilt
 * @param centre the one under which the observed value is typical
 * @param scale the statistic's standard deviation there, or its usual step if that is more
 * @param isNarrow whether the observed value itself is common there
 */
record TiltGrid(List<Rung> rungs, Rung centre, double scale, boolean isNarrow) {
  private static final int PILOT = 400;

  /** In standard deviations. */
  private static final double GAP = 1.5;

  /** So far from the null law, a p-value is below the least floating-point number. */
  private static final double FARTHEST = 40;

  private static final int MOST_RUNGS = 40;

  /**
   * A tilt with its moves, a table that is typical of it, and a pilot's values of the statistic.
   */
  record Rung(double tilt, Directions moves, long[] table, double[] values) {
    double mean() {
      return Arrays.stream(values).average().orElseThrow();
    }

    double deviation() {
      double mean = mean();
      return Math.sqrt(
          Arrays.stream(values)
              .map(value -> (value - mean) * (value - mean))
              .average()
              .orElseThrow());
    }

    double share(DoublePredicate chosen) {
      return (double) Arrays.stream(values).filter(chosen).count() / values.length;
    }
  }

  /** The pilot chains, and the statistic that they follow. */
  record Pilot(
      NullDistribution fibre,
      Directions moves,
      long[] statistic,
      SplittableRandom random,
      Run run) {
    /** The statistic, less its observed value. */
    long valueOf(long[] table) {
      long value = 0;
      for (int c = 0; c < table.length; c++) {
        value += statistic[c] * (table[c] - fibre.start[c]);
      }
      return value;
    }

    private Rung at(double tilt, long[] from) {
      double[] offsets = moves.offsets().clone();
      Arrays.setAll(offsets, c -> offsets[c] + tilt * statistic[c]);
      Directions tilted = moves.weighted(offsets);
      Chain chain = new Chain(tilted, fibre.stride(), from, random);
      double[] values = new double[PILOT];
      long[] table = from;
      for (int n = -PILOT / 4; n < PILOT; n++) {
        run.poll();
        table = chain.next();
        values[Math.max(0, n)] = valueOf(table);
      }
      return new Rung(tilt, tilted, table, values);
    }

    /** By how much a move usually changes the statistic, if it does. */
    private double usualStep() {
      List<Double> sizes = new ArrayList<>();
      double[] values = Arrays.stream(statistic).asDoubleStream().toArray();
      for (int n = 0; n < 50 * PILOT && sizes.size() < PILOT; n++) {
        LineSampler line = (n % 2 == 0 ? moves.usual() : moves.spanning()).any(random);
        double size = Math.abs(line.weighted(values).logOdds());
        if (size > 0) {
          sizes.add(size);
        }
      }
      Collections.sort(sizes);
      return sizes.isEmpty() ? 1 : sizes.get(sizes.size() / 4);
    }
  }

  /** The interval leaves so much in each tail. */
  static TiltGrid of(Pilot pilot, double tail) {
    double step = pilot.usualStep();
    // Newton's method for the conditional MLE, on sampled moments.
    Rung centre = pilot.at(0, pilot.fibre().start);
    for (int n = 0; n < MOST_RUNGS && Math.abs(centre.mean()) > 0.5 * centre.deviation(); n++) {
      double change = -centre.mean() / Math.pow(centre.deviation(), 2);
      centre =
          pilot.at(
              centre.tilt() + Math.max(-GAP / step, Math.min(GAP / step, change)), centre.table());
    }
    List<Rung> rungs = new ArrayList<>(List.of(centre));
    climb(pilot, centre, -1, step, tail, rungs);
    Collections.reverse(rungs);
    climb(pilot, centre, 1, step, tail, rungs);
    return new TiltGrid(
        rungs,
        centre,
        Math.max(step, centre.deviation()),
        centre.share(value -> value == 0) >= 0.02);
  }

  private static void climb(
      Pilot pilot, Rung centre, int side, double step, double tail, List<Rung> rungs) {
    // The logarithm of the null probability at the present mean, over that at the observed value.
    double height = 0;
    double distance = 0;
    double needed = Math.sqrt(-2 * Math.log(tail));
    Rung rung = centre;
    for (int n = 0, still = 0;
        n < MOST_RUNGS && distance < 2 * FARTHEST && height < FARTHEST * FARTHEST / 2;
        n++) {
      boolean isPastLimit =
          distance >= needed && rung.share(value -> side * value <= 0) < Math.max(tail, 0.02);
      boolean isPastNull = side * rung.tilt() >= 0;
      // At an end of the range the law stands still, and further tilts would show nothing.
      if (isPastNull && ((isPastLimit && height < -1) || still > 1)) {
        return;
      }
      double deviation = rung.deviation();
      Rung next = pilot.at(rung.tilt() + side * GAP / Math.max(step, deviation), rung.table());
      height -= (rung.tilt() + next.tilt()) / 2 * (next.mean() - rung.mean());
      distance += GAP * Math.min(1, deviation / step);
      still = next.deviation() < 0.1 * step ? still + 1 : 0;
      rungs.add(next);
      rung = next;
    }
  }
}
