package org.lacuna.engine.moves.graver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Some thousand moves with small entries, and for each entry and value the set of those that reach
 * it. A <em>side</em> is an entry with a sign: 2i for entry i as it is, and 2i + 1 for its
 * negative.
 */
final class MoveBlock {
  static final int WORDS = 128;
  static final int SIZE = 64 * WORDS;

  /** No entry is larger, so that a sum of two fits a byte. */
  static final int TOP = 60;

  final int length;
  final byte[] entries;

  /** The least norm among the moves of each word. */
  final int[] leastNorms = new int[WORDS];

  /** At {@link #row}(side, k), the moves that have at least k on that side, or null for none. */
  final long[] @Nullable [] reaching;

  int size;
  int leastNorm = Integer.MAX_VALUE;

  MoveBlock(int length) {
    this.length = length;
    this.entries = new byte[SIZE * length];
    this.reaching = new long[2 * length * (2 * TOP + 2)][];
    Arrays.fill(leastNorms, Integer.MAX_VALUE);
  }

  static int row(int side, int value, int length) {
    return value * 2 * length + side;
  }

  static int norm(byte[] move) {
    int norm = 0;
    for (byte entry : move) {
      norm += Math.abs(entry);
    }
    return norm;
  }

  void add(byte[] move, int norm) {
    System.arraycopy(move, 0, entries, size * length, length);
    leastNorms[size >>> 6] = Math.min(leastNorms[size >>> 6], norm);
    leastNorm = Math.min(leastNorm, norm);
    for (int i = 0; i < length; i++) {
      for (int value = Math.abs(move[i]); value > 0; value--) {
        int row = row(2 * i + (move[i] < 0 ? 1 : 0), value, length);
        long[] set = reaching[row];
        if (set == null) {
          set = new long[WORDS];
          reaching[row] = set;
        }
        set[size >>> 6] |= 1L << size;
      }
    }
    size++;
  }

  /** The moves of a word that are there. */
  static long present(int word, int count) {
    int left = count - 64 * word;
    return left >= 64 ? -1L : left <= 0 ? 0 : (1L << left) - 1;
  }

  /**
   * The first move, other than one, that is in none of some rows and whose word has a norm within a
   * bound, or -1.
   */
  int outside(int[] rows, int mostNorm, int except, long[][] sets) {
    int count = -1;
    for (int w = 0; 64 * w < size; w++) {
      if (leastNorms[w] > mostNorm) {
        continue;
      }
      count = count < 0 ? gather(rows, sets) : count;
      long left = present(w, size) & ~(except >> 6 == w ? 1L << except : 0);
      for (int s = 0; s < count && left != 0; s += 4) {
        left &= ~(sets[s][w] | sets[s + 1][w] | sets[s + 2][w] | sets[s + 3][w]);
      }
      if (left != 0) {
        return 64 * w + Long.numberOfTrailingZeros(left);
      }
    }
    return -1;
  }

  /** The last set is repeated, so that they can be taken in fours. */
  private int gather(int[] rows, long[][] sets) {
    int count = 0;
    for (int row : rows) {
      long[] set = reaching[row];
      if (set != null) {
        sets[count++] = set;
      }
    }
    for (; count % 4 != 0; count++) {
      sets[count] = sets[count - 1];
    }
    return count;
  }
}
