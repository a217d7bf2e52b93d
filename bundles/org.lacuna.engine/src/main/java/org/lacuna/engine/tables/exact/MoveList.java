package org.lacuna.engine.tables.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Moves that a chain takes in turn, from a random one on. Each step keeps the distribution, and so
 * does any run of them. They lie in one array, since fetching a random move costs more than making
 * it.
 *
 * <p>Where counts are small, a line holds few likely tables. The step is then a Metropolis
 * <em>hop</em> to a neighbour, which costs a third of a draw from the whole line.
 */
final class MoveList implements Directions.Source {
  /** With no more units and no larger counts than these, the products stay finite. */
  private static final int MOST_UNITS = 48;

  private static final double LARGEST_COUNT = 1e5;
  private static final int LARGEST_STEP = 8;

  private final LineSampler[] lines;

  /** What the cells' weights multiply the probability by, forwards and backwards. */
  private final double[] odds;

  /**
   * Each line's units start at twice its position: those that it takes, and then those that it
   * adds.
   */
  private final int[] starts;

  /**
   * A unit is its cell times 8, plus the number of that cell's units before it. A line without any
   * is drawn from.
   */
  private final int[] units;

  private static double[] odds(LineSampler[] lines) {
    return Arrays.stream(lines)
        .flatMapToDouble(
            line -> DoubleStream.of(Math.exp(line.logOdds()), Math.exp(-line.logOdds())))
        .toArray();
  }

  /** The same moves with other odds. */
  private MoveList(LineSampler[] lines, MoveList same) {
    this.lines = lines;
    this.odds = odds(lines);
    this.starts = same.starts;
    this.units = same.units;
  }

  private MoveList(LineSampler[] lines, double[] fitted) {
    this.lines = lines;
    this.odds = odds(lines);
    this.starts = new int[2 * lines.length + 1];
    IntStream.Builder all = IntStream.builder();
    int count = 0;
    for (int half = 0; half < 2 * lines.length; half++) {
      LineSampler line = lines[half / 2];
      int length = isShort(line, fitted) ? line.cells().length : 0;
      for (int i = 0; i < length; i++) {
        for (int unit = 0; unit < (half % 2 == 0 ? -1 : 1) * line.steps()[i]; unit++, count++) {
          all.add(line.cells()[i] << 3 | unit);
        }
      }
      starts[half + 1] = count;
    }
    this.units = all.build().toArray();
  }

  /** The order is a fixed shuffle, so that a run does not stay with one cell. */
  static MoveList of(List<LineSampler> lines, double[] fitted) {
    List<LineSampler> shuffled = new ArrayList<>(lines);
    Collections.shuffle(shuffled, new Random(1));
    return new MoveList(shuffled.toArray(LineSampler[]::new), fitted);
  }

  private static boolean isShort(LineSampler line, double[] fitted) {
    double curvature = 0;
    long total = 0;
    for (int i = 0; i < line.cells().length; i++) {
      long size = Math.abs(line.steps()[i]);
      curvature += (double) size * size / (fitted[line.cells()[i]] + 1);
      total +=
          size > LARGEST_STEP || fitted[line.cells()[i]] > LARGEST_COUNT ? MOST_UNITS + 1 : size;
    }
    return curvature >= 0.5 && total <= MOST_UNITS;
  }

  @Override
  public LineSampler any(SplittableRandom random) {
    return lines[random.nextInt(lines.length)];
  }

  @Override
  public Directions.Source weighted(double[] offsets) {
    Map<LineSampler, LineSampler> made = new IdentityHashMap<>();
    return new MoveList(
        Arrays.stream(lines)
            .map(line -> made.computeIfAbsent(line, key -> key.weighted(offsets)))
            .toArray(LineSampler[]::new),
        this);
  }

  @Override
  public boolean walk(long[] table, int steps, SplittableRandom random) {
    boolean moved = false;
    int line = random.nextInt(lines.length);
    for (int step = 0; step < steps; step++) {
      moved |=
          starts[2 * line] == starts[2 * line + 2]
              ? lines[line].draw(table, random)
              : hop(line, table, random.nextLong());
      line = line + 1 == lines.length ? 0 : line + 1;
    }
    return moved;
  }

  /** The last bit says which way, and the others decide. */
  private boolean hop(int line, long[] table, long bits) {
    int back = (int) (bits & 1);
    int from = starts[2 * line + back];
    int to = starts[2 * line + back + 1];
    if (table[units[from] >> 3] == 0) {
      return false;
    }
    double lost = 1;
    for (int i = from; i < to; i++) {
      lost *= table[units[i] >> 3] - (units[i] & 7);
    }
    if (lost == 0) {
      return false;
    }
    int first = starts[2 * line + 1 - back];
    int end = starts[2 * line + 2 - back];
    double gained = ((bits >>> 11) + 0.5) * 0x1p-53;
    for (int i = first; i < end; i++) {
      gained *= table[units[i] >> 3] + 1 + (units[i] & 7);
    }
    if (!(gained < lost * odds[2 * line + back])) {
      return false;
    }
    for (int i = from; i < to; i++) {
      table[units[i] >> 3]--;
    }
    for (int i = first; i < end; i++) {
      table[units[i] >> 3]++;
    }
    return true;
  }
}
