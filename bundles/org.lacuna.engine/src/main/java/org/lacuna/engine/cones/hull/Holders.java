package org.lacuna.engine.cones.hull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetList;

/**
 * For each placed generator, the facets that hold it, one bit a facet. Two neighbours share at
 * least d - 2 generators. So a facet that holds few of many generators finds its possible
 * neighbours by adding up its own generators' rows, 64 facets with each word.
 */
final class Holders {
  /** With shorter sets, or fewer facets, a scan is as quick as the rows are made. */
  private static final int LEAST_WORDS = 3;

  private static final int LEAST_FACETS = 128;

  /** A facet with more generators for each word of its set is better served by a scan. */
  private static final int MOST_PER_WORD = 12;

  private final int facets;

  /** The generators that are off some facet. No other is in any difference. */
  private final long[] used;

  private final long[][] rows;

  Holders(SetList sets) {
    this.facets = sets.size();
    int words = sets.words();
    long[] data = sets.data();
    this.used = new long[words];
    for (int f = 0; f < facets; f++) {
      for (int w = 0; w < words; w++) {
        used[w] |= data[f * words + w];
      }
    }
    this.rows = new long[64 * words][];
    for (int generator : Bits.elements(used)) {
      rows[generator] = new long[(facets + 63) >>> 6];
    }
    for (int f = 0; f < facets; f++) {
      for (int w = 0; w < words; w++) {
        for (long on = used[w] & ~data[f * words + w]; on != 0; on &= on - 1) {
          rows[64 * w + Long.numberOfTrailingZeros(on)][f >>> 6] |= 1L << f;
        }
      }
    }
  }

  static @Nullable Holders ifTheyPay(SetList sets) {
    return sets.words() >= LEAST_WORDS && sets.size() >= LEAST_FACETS ? new Holders(sets) : null;
  }

  boolean suit(long[] off) {
    return Bits.size(Bits.minus(used, off)) <= MOST_PER_WORD * used.length;
  }

  /** The facets that lack at most so many of a facet's generators, in ascending order. */
  int[] near(long[] off, int limit) {
    int[] on = Bits.elements(Bits.minus(used, off));
    int needed = on.length - limit;
    if (needed <= 0) {
      return IntStream.range(0, facets).toArray();
    }
    // Each facet has a binary counter, with one digit in each plane, which overflows at the number
    // that is needed.
    int digits = Integer.SIZE - Integer.numberOfLeadingZeros(needed);
    int blocks = (facets + 63) >>> 6;
    long[][] planes = new long[digits][blocks];
    for (int digit = 0; digit < digits; digit++) {
      Arrays.fill(planes[digit], -(((1L << digits) - needed) >> digit & 1));
    }
    long[] enough = new long[blocks];
    long[] carry = new long[blocks];
    for (int generator : on) {
      System.arraycopy(rows[generator], 0, carry, 0, blocks);
      for (long[] plane : planes) {
        add(plane, carry);
      }
      for (int b = 0; b < blocks; b++) {
        enough[b] |= carry[b];
      }
    }
    return Bits.elements(enough);
  }

  private static void add(long[] plane, long[] carry) {
    for (int b = 0; b < carry.length; b++) {
      long digit = plane[b];
      plane[b] = digit ^ carry[b];
      carry[b] &= digit;
    }
  }
}
