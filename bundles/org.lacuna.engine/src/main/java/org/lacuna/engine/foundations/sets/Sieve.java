package org.lacuna.engine.foundations.sets;

import org.jspecify.annotations.Nullable;

/**
 * A walk through the vectors of a {@link Dominance}, in which those still to come can be struck out
 * in bulk. It serves one thread.
 */
public final class Sieve {
  private static final int TIERS = 3;

  private final Dominance index;
  private final long[] alive;
  private final long[][] sets;

  /** The walk goes through what is outside each of these sets, and then through the rest. */
  private long[][] later = {};

  private int tier;
  private int word;

  Sieve(Dominance index, int count) {
    this.index = index;
    this.alive = Bits.range(count, 0, count);
    this.sets = new long[index.width()][];
  }

  /**
   * Before the walk: lets those vectors come first that pass the bounds in the fewest positions.
   */
  public void nearestFirst(long[] bounds) {
    long[] once = new long[alive.length];
    later = new long[TIERS][alive.length];
    for (int c = 0; c < bounds.length; c++) {
      long[] within = index.atLeastThoseUpTo(c, bounds[c]);
      if (within != null) {
        count(within, once, later[0], later[1], later[2]);
      }
    }
  }

  private static void count(long[] within, long[] once, long[] twice, long[] thrice, long[] more) {
    for (int w = 0; w < once.length; w++) {
      long outside = ~within[w];
      more[w] |= thrice[w] & outside;
      thrice[w] |= twice[w] & outside;
      twice[w] |= once[w] & outside;
      once[w] |= outside;
    }
  }

  /** The next vector's index, or -1. */
  public int next() {
    for (; tier <= later.length; tier++, word = 0) {
      for (; word < alive.length; word++) {
        long ready = tier < later.length ? alive[word] & ~later[tier][word] : alive[word];
        if (ready != 0) {
          alive[word] ^= Long.lowestOneBit(ready);
          return 64 * word + Long.numberOfTrailingZeros(ready);
        }
      }
    }
    return -1;
  }

  /**
   * Strikes vectors that reach the floors at some positions. It may miss those that share a level
   * with a lower value.
   */
  public void strikeAbove(long[] floors, int[] positions) {
    strike(floors, positions, null);
  }

  /** The same, for vectors that also stay under a nonnegative ceiling at another position. */
  public void strikeAbove(long[] floors, int[] positions, int position, long ceiling) {
    long end = index.levelEnd(position, ceiling);
    if (end >= 0) {
      strike(floors, positions, index.atLeastThoseUpTo(position, end));
    }
  }

  private void strike(long[] floors, int[] positions, long @Nullable [] among) {
    int count = 0;
    for (int c : positions) {
      if (floors[c] > 0) {
        long[] lower = index.atLeastThoseUpTo(c, floors[c] - 1);
        if (lower == null) {
          return;
        }
        sets[count++] = lower;
      }
    }
    int from = tier < later.length ? 0 : word;
    if (among == null && count > 0 && count <= 4) {
      keep(alive, from, sets[0], sets[count / 3], sets[count / 2], sets[count - 1]);
      return;
    }
    for (int w = from; w < alive.length; w++) {
      if (alive[w] != 0) {
        long spared = among == null ? 0 : ~among[w];
        for (int s = 0; s < count; s++) {
          spared |= sets[s][w];
        }
        alive[w] &= spared;
      }
    }
  }

  /** The hot loop, in a form that vector instructions can do. */
  private static void keep(long[] alive, int from, long[] a, long[] b, long[] c, long[] d) {
    for (int w = from; w < alive.length; w++) {
      alive[w] &= a[w] | b[w] | c[w] | d[w];
    }
  }
}
