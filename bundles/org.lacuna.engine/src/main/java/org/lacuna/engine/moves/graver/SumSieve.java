package org.lacuna.engine.moves.graver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.lacuna.engine.foundations.run.Run;

/**
 * Finds the sums of one move f with others that nothing known reduces. If r is below f + g, it is
 * below f + g′ for each g′ that reaches r - f on the sides of r. That is a <em>pattern</em>, which
 * strikes out 64 partners with each word. The patterns that strike most are kept for later blocks.
 */
final class SumSieve {
  /** Looking for a reducer costs about as much as trying a pattern on so many words. */
  private static final int WORDS_FOR_A_SEARCH = 400;

  private final MoveIndex index;
  private final byte[] own;
  private final List<Pattern> patterns = new ArrayList<>();
  private final long[] alive = new long[MoveBlock.WORDS];
  private final int[] words = new int[MoveBlock.WORDS];
  private final long[] struck = new long[MoveBlock.WORDS];
  private final int[] places = new int[MoveBlock.WORDS];
  private int count;

  /**
   * The rows that a partner must be in, and then the complements of those that it must not be in.
   */
  private static final class Pattern {
    private final int[] rows;
    private double worth = 2.0 * WORDS_FOR_A_SEARCH;

    Pattern(int[] rows) {
      this.rows = rows;
    }
  }

  SumSieve(MoveIndex index, byte[] own) {
    this.index = index;
    this.own = own;
  }

  /** With the partners from one position to just before another. */
  List<byte[]> sums(int from, int to, Run run) {
    List<byte[]> found = new ArrayList<>();
    for (int b = from / MoveBlock.SIZE; b * MoveBlock.SIZE < to; b++) {
      run.poll();
      MoveBlock block = index.blocks.get(b);
      opposing(block, from - b * MoveBlock.SIZE, to - b * MoveBlock.SIZE);
      for (Pattern pattern : patterns) {
        int tried = count;
        pattern.worth =
            0.9 * pattern.worth + (double) WORDS_FOR_A_SEARCH * strike(pattern, block) - tried;
      }
      while (count > 0) {
        search(block, found);
      }
      patterns.removeIf(pattern -> pattern.worth < 0);
      patterns.sort(Comparator.comparingDouble(pattern -> -pattern.worth));
    }
    return found;
  }

  /** A sum whose summands agree in sign is reduced by them. */
  private void opposing(MoveBlock block, int from, int to) {
    Arrays.fill(alive, 0);
    for (int i = 0; i < own.length; i++) {
      long[] set =
          own[i] == 0
              ? null
              : block.reaching[MoveBlock.row(2 * i + (own[i] > 0 ? 1 : 0), 1, own.length)];
      for (int w = 0; set != null && w < alive.length; w++) {
        alive[w] |= set[w];
      }
    }
    for (int w = 0; w < alive.length; w++) {
      alive[w] &= MoveBlock.present(w, to) & ~MoveBlock.present(w, from);
      words[w] = w;
    }
    count = alive.length;
    compact();
  }

  private void compact() {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      words[kept] = words[k];
      kept += alive[words[k]] != 0 ? 1 : 0;
    }
    count = kept;
  }

  /** Returns the number of partners that it has struck out. */
  private int strike(Pattern pattern, MoveBlock block) {
    int left = count;
    for (int k = 0; k < left; k++) {
      places[k] = words[k];
      struck[k] = alive[words[k]];
    }
    for (int r = 0; r < pattern.rows.length && left > 0; r++) {
      int row = pattern.rows[r];
      long[] set = block.reaching[row < 0 ? ~row : row];
      if (set == null) {
        left = row < 0 ? left : 0;
        continue;
      }
      long flip = row >> 31;
      int kept = 0;
      for (int k = 0; k < left; k++) {
        long still = struck[k] & (set[places[k]] ^ flip);
        struck[kept] = still;
        places[kept] = places[k];
        kept += (int) ((still | -still) >>> 63);
      }
      left = kept;
    }
    int total = 0;
    for (int k = 0; k < left; k++) {
      alive[places[k]] &= ~struck[k];
      total += Long.bitCount(struck[k]);
    }
    if (total > 0) {
      compact();
    }
    return total;
  }

  /**
   * Settles the first partner that is left. A reducible sum has a reducer of at most half its norm.
   */
  private void search(MoveBlock block, List<byte[]> found) {
    int word = words[0];
    int partner = 64 * word + Long.numberOfTrailingZeros(alive[word]);
    alive[word] &= alive[word] - 1;
    compact();
    byte[] sum = new byte[own.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = (byte) (own[i] + block.entries[partner * sum.length + i]);
    }
    int norm = MoveBlock.norm(sum);
    if (norm == 0) {
      return;
    }
    int reducer = index.below(sum, norm / 2, -1);
    if (reducer < 0 && !index.contains(sum)) {
      found.add(sum);
    }
    // Whatever lies above an irreducible sum is not needed either.
    Pattern pattern = pattern(reducer < 0 ? sum : index.get(reducer));
    pattern.worth += (double) WORDS_FOR_A_SEARCH * strike(pattern, block);
    if (reducer >= 0) {
      patterns.add(pattern);
    }
  }

  /** The rows that leave the fewest partners come first. */
  private Pattern pattern(byte[] reducer) {
    int[] rows = new int[own.length];
    int size = 0;
    for (int i = 0; i < own.length; i++) {
      if (reducer[i] != 0) {
        int side = 2 * i + (reducer[i] < 0 ? 1 : 0);
        int floor = reducer[i] < 0 ? own[i] - reducer[i] : reducer[i] - own[i];
        rows[size++] =
            floor > 0
                ? MoveBlock.row(side, Math.min(floor, MoveBlock.TOP + 1), own.length)
                : ~MoveBlock.row(side ^ 1, 1 - floor, own.length);
      }
    }
    Arrays.sort(rows, 0, size);
    int[] descending = new int[size];
    for (int r = 0; r < size; r++) {
      descending[r] = rows[size - 1 - r];
    }
    return new Pattern(descending);
  }
}
