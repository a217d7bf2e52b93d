package org.lacuna.engine.cones.simplex;

import java.util.Arrays;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

/**
 * How many points of a parallelepiped have each degree, if a coefficient 0 counts as 1 in the open
 * places. Each point is a start plus one of a table, less the corners on which that sum runs over.
 * So a start costs one comparison for each entry of the table, in loops that Java vectorises.
 */
final class DegreeCount {
  private static final int LONGEST_TABLE = 1024;
  private static final int STARTS_WORTH_SHARING = 500;

  private final int[] degrees;
  private final boolean[] open;
  private final long denominator;
  private final List<Parallelepiped.Wheel> wheels;

  /** By corner, the numerators of the table's points, and then their degrees. */
  private final int[][] table;

  private final int[] tableDegrees;

  /** The table has all turns of so many wheels, which make so many points, and some of the next. */
  private int whole;

  private int block = 1;
  private int turns = 1;

  private DegreeCount(Parallelepiped box, int[] degrees, boolean[] open) {
    this.degrees = degrees;
    this.open = open;
    this.denominator = box.denominator();
    this.wheels = box.wheels();
    int most = (int) Math.min(Math.min(LONGEST_TABLE, box.volume()), 8 * Math.sqrt(box.volume()));
    this.table = new int[degrees.length][most];
    for (; whole < wheels.size(); whole++) {
      Parallelepiped.Wheel wheel = wheels.get(whole);
      int fitting = (int) Math.min(wheel.order(), most / block);
      for (int i = 0; i < degrees.length; i++) {
        for (int k = block; k < block * fitting; k++) {
          long sum = table[i][k - block] + wheel.step().word(i);
          table[i][k] = (int) (sum < denominator ? sum : sum - denominator);
        }
      }
      if (fitting < wheel.order()) {
        turns = fitting;
        break;
      }
      block *= fitting;
    }
    this.tableDegrees = new int[block * turns];
    for (int k = 0; k < tableDegrees.length; k++) {
      long scaled = 0;
      for (int i = 0; i < degrees.length; i++) {
        scaled += (long) degrees[i] * table[i][k];
      }
      tableDegrees[k] = (int) (scaled / denominator);
    }
  }

  static IntVector of(Parallelepiped box, int[] degrees, boolean[] open, Run run) {
    DegreeCount count = new DegreeCount(box, degrees, open);
    long starts = count.starts();
    int shares = starts < STARTS_WORTH_SHARING ? 1 : run.threads();
    if (shares == 1) {
      return count.between(0, starts, run);
    }
    return run
        .map(shares, s -> count.between(starts * s / shares, starts * (s + 1) / shares, run))
        .stream()
        .reduce(IntVector::plus)
        .orElseThrow();
  }

  /** How many turns of a wheel lie between one start and the next. */
  private int stride(int wheel) {
    return wheel == whole ? turns : 1;
  }

  private long positions(int wheel) {
    return (wheels.get(wheel).order() + stride(wheel) - 1) / stride(wheel);
  }

  private long starts() {
    long starts = 1;
    for (int w = whole; w < wheels.size(); w++) {
      starts *= positions(w);
    }
    return starts;
  }

  private IntVector between(long first, long end, Run run) {
    long[] counts = new long[1 + Arrays.stream(degrees).reduce(0, Math::addExact)];
    long[] start = new long[degrees.length];
    int[] found = new int[tableDegrees.length];
    for (long number = first; number < end; number++) {
      run.poll();
      int length = findStart(number, start);
      System.arraycopy(tableDegrees, 0, found, 0, length);
      long scaled = 0;
      for (int i = 0; i < degrees.length; i++) {
        long own = start[i] == 0 && open[i] ? denominator : start[i];
        scaled += degrees[i] * own;
        takeAway(
            degrees[i], table[i], (int) (denominator - own - (open[i] ? 0 : 1)), found, length);
      }
      int shift = (int) (scaled / denominator);
      for (int k = 0; k < length; k++) {
        counts[found[k] + shift]++;
      }
    }
    return IntVector.of(counts);
  }

  /** Returns how many points of the table go with it. */
  private int findStart(long number, long[] start) {
    Arrays.fill(start, 0);
    long length = tableDegrees.length;
    long rest = number;
    for (int w = whole; w < wheels.size(); w++) {
      long times = rest % positions(w) * stride(w);
      rest /= positions(w);
      length = w == whole ? Math.min(length, block * (wheels.get(w).order() - times)) : length;
      for (int i = 0; i < start.length; i++) {
        start[i] = (start[i] + times * wheels.get(w).step().word(i)) % denominator;
      }
    }
    return (int) length;
  }

  private static void takeAway(int degree, int[] numerators, int room, int[] found, int length) {
    for (int k = 0; k < length; k++) {
      found[k] -= degree & ((room - numerators[k]) >> 31);
    }
  }
}
