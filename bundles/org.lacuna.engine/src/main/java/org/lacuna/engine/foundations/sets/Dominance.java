package org.lacuna.engine.foundations.sets;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Vectors with nonnegative entries, indexed to find those that lie below or above a given one.
 *
 * <p>The values of each position are cut into a few levels of equal width, and each level knows, as
 * a bit set, the vectors that do not pass it. A question intersects one set for each position, and
 * so tests 64 vectors with each word. Where a level holds several values it only narrows the
 * search, and the entries decide.
 *
 * <p>Many threads may ask at once, while none adds.
 */
public final class Dominance implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int LEVEL_BITS = 5;
  private static final int STRIDE = 4;

  private final List<long[]> vectors = new ArrayList<>();

  private final int[] shifts;

  /** By position and level. The last level in use holds every vector, and is left out. */
  private final long[][][] atMost;

  private int words = STRIDE;

  public Dominance(int width) {

    this.shifts = new int[width];
    this.atMost = new long[width][0][];
  }

  public int size() {
    return vectors.size();
  }

  public long[] get(int index) {
    return vectors.get(index);
  }

  /** Keeps the array itself. */
  public void add(long[] vector) {
    int index = vectors.size();
    vectors.add(vector);
    if (index == 64 * words) {
      words *= 2;
      for (long[][] levels : atMost) {
        Arrays.setAll(levels, level -> Arrays.copyOf(levels[level], words));
      }
    }
    for (int c = 0; c < shifts.length; c++) {
      if (vector[c] >> shifts[c] > atMost[c].length) {
        makeRoom(c, vector[c], index);
      }
      long[][] levels = atMost[c];
      for (int level = (int) (vector[c] >> shifts[c]); level < levels.length; level++) {
        levels[level][index >>> 6] |= 1L << index;
      }
    }
  }

  /** Merges levels in pairs until the value has one, and adds the levels up to it. */
  private void makeRoom(int c, long value, int count) {
    int shift = Math.max(shifts[c], Long.SIZE - Long.numberOfLeadingZeros(value) - LEVEL_BITS);
    long[][] levels = new long[(int) (value >> shift)][];
    for (int level = 0; level < levels.length; level++) {
      long old = ((level + 1L) << (shift - shifts[c])) - 1;
      levels[level] =
          old < atMost[c].length ? atMost[c][(int) old] : Bits.range(64 * words, 0, count);
    }
    atMost[c] = levels;
    shifts[c] = shift;
  }

  /** The first vector with no entry above its bound, or -1. No bound may be negative. */
  public int below(long[] bounds) {
    return below(bounds, 0, vectors.size());
  }

  /** The same, among the vectors from one index to just before another. */
  public int below(long[] bounds, int from, int to) {
    // Most searches end among the first vectors, before a plan for the others would have paid.
    long members = -1;
    for (int c = 0; c < bounds.length && from < Long.SIZE; c++) {
      long level = bounds[c] >> shifts[c];
      if (level < atMost[c].length) {
        members &= atMost[c][(int) level][0];
      }
    }
    int found = from < Long.SIZE ? firstBelow(members, 0, bounds, from, to) : -1;
    return found >= 0 || to <= Long.SIZE ? found : scan(bounds, Math.max(from, Long.SIZE), to);
  }

  private int scan(long[] bounds, int from, int to) {
    long[][] sets = new long[shifts.length][];
    int sharp = 0;
    int blunt = sets.length;
    for (int c = 0; c < sets.length; c++) {
      long level = bounds[c] >> shifts[c];
      if (level < atMost[c].length) {
        sets[level == 0 ? sharp++ : --blunt] = atMost[c][(int) level];
      }
    }
    while (blunt < sets.length) {
      sets[sharp++] = sets[blunt++];
    }
    for (int w = (from >>> 6) / STRIDE * STRIDE; 64L * w < to; w += STRIDE) {
      long a = -1;
      long b = -1;
      long c = -1;
      long d = -1;
      for (int s = 0; s < sharp && (a | b | c | d) != 0; s++) {
        long[] set = sets[s];
        a &= set[w];
        b &= set[w + 1];
        c &= set[w + 2];
        d &= set[w + 3];
      }
      for (int i = 0; i < STRIDE && (a | b | c | d) != 0; i++) {
        int found = firstBelow(i == 0 ? a : i == 1 ? b : i == 2 ? c : d, w + i, bounds, from, to);
        if (found >= 0) {
          return found;
        }
      }
    }
    return -1;
  }

  private int firstBelow(long members, int word, long[] bounds, int from, int to) {
    for (long rest = members; rest != 0; rest &= rest - 1) {
      int index = 64 * word + Long.numberOfTrailingZeros(rest);
      if (index >= to) {
        break;
      }
      if (index >= from && isBelow(vectors.get(index), bounds)) {
        return index;
      }
    }
    return -1;
  }

  /** Whether no entry is above its bound. Both are nonnegative. */
  public static boolean isBelow(long[] vector, long[] bounds) {
    long above = 0;
    for (int i = 0; i < bounds.length; i++) {
      above |= bounds[i] - vector[i];
    }
    return above >= 0;
  }

  /** A walk through so many first vectors. */
  public Sieve sieve(int count) {
    return new Sieve(this, count);
  }

  int width() {
    return shifts.length;
  }

  /**
   * A set that holds every vector with at most this value at a position, or null for all vectors.
   */
  long @Nullable [] atLeastThoseUpTo(int position, long value) {
    long level = value >> shifts[position];
    return level < atMost[position].length ? atMost[position][(int) level] : null;
  }

  /** The greatest value up to the given one at which a level ends, or -1. */
  long levelEnd(int position, long value) {
    return ((value + 1) >> shifts[position] << shifts[position]) - 1;
  }
}
