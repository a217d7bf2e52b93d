package org.lacuna.engine.tables.exact;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * A Markov chain on the fibre. Each step picks a direction, whatever the table, and draws from the
 * tables on that line, or hops to a neighbour on it.
 *
 * <p>It can reach every table. Either its moves hold a Markov basis, or some steps go along a sum
 * of a random number of random moves. Every vector of the lattice is such a sum.
 */
final class Chain implements Sampler {
  private static final double GOES_ON = 0.6;
  private static final int STEPS_PER_SUM = 128;

  private final Directions directions;
  private final int stride;
  private final long[] table;
  private final SplittableRandom random;

  /** A sum of moves, cell by cell. It is zero between steps. */
  private final Map<Integer, Long> outside = new HashMap<>();

  private final long[] sum;
  private int[] touched = new int[64];
  private int steps;
  private boolean moved;

  /** One table is handed out for so many steps. */
  Chain(Directions directions, int stride, long[] start, SplittableRandom random) {
    this.directions = directions;
    this.stride = stride;
    this.table = start.clone();
    this.sum = new long[start.length];
    this.random = random;
  }

  @Override
  public long[] next() {
    moved |= directions.spanning().walk(table, stride / 8, random);
    for (steps += directions.connects() ? 0 : stride;
        steps >= STEPS_PER_SUM;
        steps -= STEPS_PER_SUM) {
      moved |= combine();
    }
    moved |= directions.usual().walk(table, stride - stride / 8, random);
    return table;
  }

  private boolean combine() {
    int count = 0;
    for (int terms = 0; terms < 2 || random.nextDouble() < GOES_ON; terms++) {
      LineSampler term = directions.spanning().any(random);
      int sign = random.nextBoolean() ? 1 : -1;
      if (touched.length < count + term.cells().length) {
        touched = Arrays.copyOf(touched, 2 * (count + term.cells().length));
      }
      for (int i = 0; i < term.cells().length; i++) {
        int cell = term.cells()[i];
        if (cell < 0) {
          outside.merge(cell, sign * term.steps()[i], (a, b) -> a + b == 0 ? null : a + b);
        } else {
          touched[count++] = cell;
          sum[cell] += sign * term.steps()[i];
        }
      }
    }
    // Most sums are barred both ways, and are not worth writing down.
    int barred = outside.isEmpty() ? 0 : 3;
    for (int i = 0; i < count && barred < 3; i++) {
      long step = sum[touched[i]];
      barred |= Math.abs(step) <= table[touched[i]] ? 0 : step > 0 ? 1 : 2;
    }
    int[] cells = new int[barred < 3 ? count : 0];
    long[] amounts = new long[cells.length];
    int length = 0;
    for (int i = 0; i < count; i++) {
      if (barred < 3 && sum[touched[i]] != 0) {
        cells[length] = touched[i];
        amounts[length++] = sum[touched[i]];
      }
      sum[touched[i]] = 0;
    }
    outside.clear();
    return length > 0
        && new LineSampler(Arrays.copyOf(cells, length), Arrays.copyOf(amounts, length), 0)
            .weighted(directions.offsets())
            .draw(table, random);
  }

  @Override
  public boolean hasMoved() {
    return moved;
  }
}
