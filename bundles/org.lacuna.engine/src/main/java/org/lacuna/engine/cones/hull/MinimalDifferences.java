package org.lacuna.engine.cones.hull;

import java.util.Arrays;
import org.lacuna.engine.foundations.sets.SetList;

/**
 * Picks the minimal sets among the differences of some sets with a fixed one.
 *
 * <p>In ascending size, each set that is still there is minimal, and strikes out its supersets.
 * Long lists are stored by columns, one bit a set, so that a strike handles 64 sets with each word.
 */
final class MinimalDifferences {
  private static final int FEW = 96;

  private int words;
  private int count;
  private int[] sizes = new int[0];
  private int[] members = new int[0];
  private long[] differences = new long[0];
  private long[][] columns = new long[0][];
  private long[] alive = new long[0];
  private long[] supersets = new long[0];

  /** The members whose differences are minimal among those of 1 to {@code limit} elements. */
  int[] among(SetList sets, int[] near, int nearCount, long[] off, int limit) {
    sort(sets, near, nearCount, off, limit);
    int settled = 0;
    while (count - settled > FEW) {
      settled = strikeByColumns(settled);
    }
    return Arrays.copyOf(members, strikeByPairs(settled));
  }

  private void sort(SetList sets, int[] near, int nearCount, long[] off, int limit) {
    words = off.length;
    if (differences.length < nearCount * words || sizes.length < nearCount) {
      sizes = new int[2 * nearCount];
      members = new int[2 * nearCount];
      differences = new long[2 * nearCount * words];
    }
    long[] data = sets.data();
    int[] next = new int[Math.max(limit, 0) + 2];
    for (int i = 0; i < nearCount; i++) {
      int at = near[i] * words;
      int size = Long.bitCount(data[at] & ~off[0]) + Long.bitCount(data[at + 1] & ~off[1]);
      for (int w = 2; w < words; w++) {
        size += Long.bitCount(data[at + w] & ~off[w]);
      }
      sizes[i] = size <= limit ? size : 0;
      next[sizes[i] + 1]++;
    }
    next[1] = 0;
    for (int size = 2; size < next.length; size++) {
      next[size] += next[size - 1];
    }
    count = next[next.length - 1];
    for (int i = 0; i < nearCount; i++) {
      if (sizes[i] == 0) {
        continue;
      }
      int place = next[sizes[i]]++;
      int at = near[i] * words;
      members[place] = near[i];
      differences[place * words] = data[at] & ~off[0];
      differences[place * words + 1] = data[at + 1] & ~off[1];
      for (int w = 2; w < words; w++) {
        differences[place * words + w] = data[at + w] & ~off[w];
      }
    }
  }

  /**
   * The sets before {@code from} are minimal, and have struck. Returns the number of minimal sets.
   */
  private int strikeByPairs(int from) {
    int kept = from;
    for (int i = from; i < count; i++) {
      int inner = from;
      while (inner < kept && !isInside(inner, i)) {
        inner++;
      }
      if (inner == kept) {
        move(i, kept++);
      }
    }
    return kept;
  }

  private boolean isInside(int inner, int outer) {
    int a = inner * words;
    int b = outer * words;
    long outside = differences[a] & ~differences[b] | differences[a + 1] & ~differences[b + 1];
    for (int w = 2; w < words && outside == 0; w++) {
      outside = differences[a + w] & ~differences[b + w];
    }
    return outside == 0;
  }

  private void move(int from, int to) {
    members[to] = members[from];
    differences[to * words] = differences[from * words];
    differences[to * words + 1] = differences[from * words + 1];
    for (int w = 2; w < words; w++) {
      differences[to * words + w] = differences[from * words + w];
    }
  }

  /**
   * Strikes until the columns are mostly dead weight, packs the list, and returns how many struck.
   */
  private int strikeByColumns(int from) {
    int open = count - from;
    int blocks = (open + 63) >>> 6;
    transpose(from, blocks);
    int kept = from;
    int i = nextAlive(0, blocks);
    for (; i < open && !isSparse(kept - from, i, blocks); i = nextAlive(i + 1, blocks)) {
      strike(from + i, i >>> 6, blocks);
      move(from + i, kept++);
    }
    int settled = kept;
    for (; i < open; i = nextAlive(i + 1, blocks)) {
      move(from + i, kept++);
    }
    count = kept;
    return settled;
  }

  private boolean isSparse(int strikes, int position, int blocks) {
    if (strikes == 0 || strikes % 64 != 0 || blocks < 16) {
      return false;
    }
    int left = 0;
    for (int b = position >>> 6; b < blocks; b++) {
      left += Long.bitCount(alive[b]);
    }
    return left < 8 * (blocks - (position >>> 6));
  }

  private void transpose(int from, int blocks) {
    if (alive.length < blocks || columns.length < 64 * words) {
      alive = new long[2 * blocks];
      supersets = new long[2 * blocks];
      columns = new long[64 * words][2 * blocks];
    }
    Arrays.fill(alive, 0, blocks, -1L);
    if ((count - from) % 64 != 0) {
      alive[blocks - 1] = ~(-1L << (count - from));
    }
    long[] square = new long[64];
    for (int w = 0; w < words; w++) {
      for (int b = 0; b < blocks; b++) {
        int first = from + 64 * b;
        Arrays.fill(square, 0);
        for (int i = 0; i < Math.min(64, count - first); i++) {
          for (long rest = differences[(first + i) * words + w]; rest != 0; rest &= rest - 1) {
            square[Long.numberOfTrailingZeros(rest) & 63] |= 1L << i;
          }
        }
        for (int c = 0; c < 64; c++) {
          columns[64 * w + c][b] = square[c];
        }
      }
    }
  }

  private int nextAlive(int from, int blocks) {
    for (int b = from >>> 6; b < blocks; b++) {
      long word = b == from >>> 6 ? alive[b] & -1L << from : alive[b];
      if (word != 0) {
        return 64 * b + Long.numberOfTrailingZeros(word);
      }
    }
    return Integer.MAX_VALUE;
  }

  private void strike(int set, int from, int to) {
    long[] hit = supersets;
    long[] left = alive;
    System.arraycopy(left, from, hit, from, to - from);
    for (int w = 0; w < words; w++) {
      for (long rest = differences[set * words + w]; rest != 0; ) {
        long[] first = columns[64 * w + Long.numberOfTrailingZeros(rest)];
        rest &= rest - 1;
        long[] second = rest == 0 ? first : columns[64 * w + Long.numberOfTrailingZeros(rest)];
        rest &= rest - 1;
        intersect(hit, first, second, from, to);
      }
    }
    for (int b = from; b < to; b++) {
      left[b] ^= hit[b];
    }
  }

  private static void intersect(long[] into, long[] first, long[] second, int from, int to) {
    for (int b = from; b < to; b++) {
      into[b] &= first[b] & second[b];
    }
  }
}
