package org.lacuna.engine.placing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.sets.Bits;
import org.lacuna.engine.sets.SetList;

/**
 * Finds the facets that meet a given facet in a ridge.
 *
 * <p>A facet is known by the set of placed generators that are off it. Facet g cuts from facet f
 * the face that lacks the <em>difference</em> off(g) - off(f), and the ridges are the largest such
 * faces: so the neighbours of f are the g with minimal differences. A ridge keeps at least d - 2
 * generators, which bounds the size of a difference, and one population count rejects most g. So
 * does one mask, once differences of a single generator have turned up.
 *
 * <p>An instance holds buffers and serves one thread.
 */
public final class NeighbourScan {
  private final MinimalDifferences minimal = new MinimalDifferences();
  private int[] near = new int[1024];
  private int count;
  private int limit;
  private long onLow;
  private long onHigh;
  private long barredLow;
  private long barredHigh;
  private boolean twoWords;

  /** The calling thread's instance. */
  static NeighbourScan of(Run run) {
    return run.buffer(NeighbourScan.class, NeighbourScan::new);
  }

  /** The neighbours of a facet, where {@code corank} is the number of placed generators less d. */
  public int[] neighbours(SetList sets, int facet, int corank) {
    return neighbours(sets, null, facet, corank, Integer.MAX_VALUE);
  }

  /**
   * The same, through an index of the sets if there is one. It may leave out the neighbours whose
   * differences are larger than {@code most}. That cannot make a false neighbour, since what parts
   * two facets has its difference inside theirs.
   */
  public int[] neighbours(
      SetList sets, @Nullable PatternTree index, int facet, int corank, int most) {
    long[] off = sets.get(facet);
    limit = Math.min(most, corank + 2 - Bits.size(off));
    onLow = ~off[0];
    onHigh = ~off[1];
    barredLow = 0;
    barredHigh = 0;
    twoWords = off.length == 2;
    count = 0;
    if (index == null) {
      scan(sets.data(), off.length, 0, sets.size());
    } else {
      descend(index, index.root);
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long[] data = index == null ? sets.data() : index.patterns;
      int at = near[i] * (index == null ? off.length : 2);
      long low = data[at] & onLow;
      long high = data[at + 1] & onHigh;
      if ((low & barredLow | high & barredHigh) == 0
          || (twoWords && Long.bitCount(low) + Long.bitCount(high) == 1)) {
        near[kept++] = index == null ? near[i] : index.members[near[i]];
      }
    }
    return minimal.among(sets, near, kept, off, limit);
  }

  private boolean admits(long low, long high) {
    return (low & barredLow | high & barredHigh) == 0
        && Long.bitCount(low) + Long.bitCount(high) <= limit;
  }

  private void descend(PatternTree index, PatternTree.Node node) {
    if (!admits(node.low() & onLow, node.high() & onHigh)) {
      return;
    }
    PatternTree.Node without = node.without();
    PatternTree.Node with = node.with();
    if (without == null || with == null) {
      scan(index.patterns, 2, node.from(), node.to());
      return;
    }
    // The branch that is more like the facet comes first, since it has the single differences.
    boolean alike =
        ((with.low() & ~node.low() & onLow) | (with.high() & ~node.high() & onHigh)) == 0;
    descend(index, alike ? with : without);
    descend(index, alike ? without : with);
  }

  /** The hot loop. It looks at the first two words only. */
  private void scan(long[] data, int words, int from, int to) {
    for (int g = from, at = from * words; g < to; g++, at += words) {
      long low = data[at] & onLow;
      long high = data[at + 1] & onHigh;
      int size = Long.bitCount(low) + Long.bitCount(high);
      long barred = low & barredLow | high & barredHigh;
      if (((limit - size) | barred | -barred) >= 0) {
        keep(g, size, low, high);
      }
    }
  }

  private void keep(int position, int size, long low, long high) {
    if (count == near.length) {
      near = Arrays.copyOf(near, 2 * count);
    }
    near[count++] = position;
    if (size == 1 && twoWords) {
      barredLow |= low;
      barredHigh |= high;
    }
  }
}
