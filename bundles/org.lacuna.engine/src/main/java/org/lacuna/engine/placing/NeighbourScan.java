package org.lacuna.engine.placing;

import java.util.Arrays;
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
  private static final int BLOCK = 256;

  private final MinimalDifferences minimal = new MinimalDifferences();
  private int[] near = new int[4 * BLOCK];

  /** The neighbours of a facet, where {@code corank} is the number of placed generators less d. */
  public int[] neighbours(SetList sets, int facet, int corank) {
    long[] data = sets.data();
    long[] off = sets.get(facet);
    int limit = corank + 2 - Bits.size(off);
    long singleLow = 0;
    long singleHigh = 0;
    int count = 0;
    for (int from = 0; from < sets.size(); from += BLOCK) {
      if (count + BLOCK > near.length) {
        near = Arrays.copyOf(near, 2 * near.length);
      }
      int end =
          filter(
              data,
              off,
              from,
              Math.min(sets.size(), from + BLOCK),
              singleLow,
              singleHigh,
              limit,
              count);
      for (; count < end && off.length == 2; count++) {
        long low = data[2 * near[count]] & ~off[0];
        long high = data[2 * near[count] + 1] & ~off[1];
        if (Long.bitCount(low) + Long.bitCount(high) == 1) {
          singleLow |= low;
          singleHigh |= high;
        }
      }
      count = end;
    }
    return minimal.among(sets, near, count, off, limit);
  }

  /** The hot loop. It looks at the first two words only. */
  private int filter(
      long[] data,
      long[] off,
      int from,
      int to,
      long singleLow,
      long singleHigh,
      int limit,
      int count) {
    int[] out = near;
    int words = off.length;
    long onLow = ~off[0];
    long onHigh = ~off[1];
    int found = count;
    for (int g = from, at = from * words; g < to; g++, at += words) {
      long low = data[at] & onLow;
      long high = data[at + 1] & onHigh;
      if (Long.bitCount(low) + Long.bitCount(high) <= limit
          && (low & singleLow | high & singleHigh) == 0) {
        out[found++] = g;
      }
    }
    return found;
  }
}
