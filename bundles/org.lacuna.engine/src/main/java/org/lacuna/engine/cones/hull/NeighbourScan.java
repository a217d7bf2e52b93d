package org.lacuna.engine.cones.hull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.SetList;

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
  public static NeighbourScan of(Run run) {
    return run.buffer(NeighbourScan.class, NeighbourScan::new);
  }

  /**
   * The neighbours of a facet whose differences have at most {@code limit} generators. A lower
   * limit cannot make a false neighbour, since what parts two facets has its difference inside
   * theirs.
   */
  public int[] neighbours(SetList sets, long[] off, int limit) {
    this.limit = limit;
    onLow = ~off[0];
    onHigh = ~off[1];
    barredLow = 0;
    barredHigh = 0;
    twoWords = off.length == 2;
    count = 0;
    long[] data = sets.data();
    scan(data, off.length, sets.size());
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long low = data[near[i] * off.length] & onLow;
      long high = data[near[i] * off.length + 1] & onHigh;
      if ((low & barredLow | high & barredHigh) == 0
          || (twoWords && Long.bitCount(low) + Long.bitCount(high) == 1)) {
        near[kept++] = near[i];
      }
    }
    return minimal.among(sets, near, kept, off, limit);
  }

  /** The same, with the help of the hull's holders if it has them. */
  int[] neighbours(SetList sets, @Nullable Holders holders, long[] off, int limit) {
    if (holders == null || !holders.suit(off)) {
      return neighbours(sets, off, limit);
    }
    int[] close = holders.near(off, limit);
    return minimal.among(sets, close, close.length, off, limit);
  }

  /**
   * The facets with minimal differences among those that an index reports. They include its
   * neighbours, and perhaps others, since what parts two facets may not be in the index.
   */
  int[] closest(SetList sets, long[] off, PatternTree index, PatternTree.Query query) {
    count = 0;
    index.find(
        query,
        facet -> {
          if (sets.countOutside(facet, off) <= query.limit()) {
            add(facet);
          }
        });
    return minimal.among(sets, near, count, off, query.limit());
  }

  /** The hot loop. It looks at the first two words only. */
  private void scan(long[] data, int words, int sets) {
    for (int g = 0, at = 0; g < sets; g++, at += words) {
      long low = data[at] & onLow;
      long high = data[at + 1] & onHigh;
      int size = Long.bitCount(low) + Long.bitCount(high);
      long barred = low & barredLow | high & barredHigh;
      if (((limit - size) | barred | -barred) >= 0) {
        keep(g, size, low, high);
      }
    }
  }

  private void add(int position) {
    if (count == near.length) {
      near = Arrays.copyOf(near, 2 * count);
    }
    near[count++] = position;
  }

  private void keep(int position, int size, long low, long high) {
    add(position);
    if (size == 1 && twoWords) {
      barredLow |= low;
      barredHigh |= high;
    }
  }
}
