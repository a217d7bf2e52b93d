package org.lacuna.engine.cones.symmetric;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The facets that meet one facet in a ridge. A ridge has at least d - 2 generators and lies in
 * exactly two facets: so another facet is a neighbour when no third has all their common
 * generators.
 */
final class Ridges {
  private final long[][] planes;
  private final long[] on;
  private final int[] close;
  private final long[][] holders;

  /** Entry f of plane w is word w of the generators on facet f. */
  Ridges(long[][] planes, long[] on, int dimension) {
    this.planes = planes;
    this.on = on;
    int all = Arrays.stream(on).mapToInt(Long::bitCount).sum();
    LongStream.Builder found = LongStream.builder();
    long[] first = planes[0];
    long[] second = planes[Math.min(1, on.length - 1)];
    long onSecond = on.length > 1 ? on[1] : 0;
    for (int f = 0; f < first.length; f++) {
      int common = Long.bitCount(first[f] & on[0]) + Long.bitCount(second[f] & onSecond);
      for (int w = 2; w < on.length; w++) {
        common += Long.bitCount(planes[w][f] & on[w]);
      }
      if (common >= dimension - 2 && common < all) {
        found.add((long) (all - common) << 32 | f);
      }
    }
    // Large intersections come first: they are the likeliest to contain another.
    this.close = found.build().sorted().mapToInt(entry -> (int) entry).toArray();
    this.holders = new long[(close.length + 63) / 64][64 * on.length];
    for (int i = 0; i < close.length; i++) {
      for (int w = 0; w < on.length; w++) {
        for (long rest = on[w] & ~planes[w][close[i]]; rest != 0; rest &= rest - 1) {
          holders[i / 64][64 * w + Long.numberOfTrailingZeros(rest)] |= 1L << i;
        }
      }
    }
  }

  int[] neighbours() {
    return IntStream.range(0, close.length).filter(this::isAlone).map(i -> close[i]).toArray();
  }

  /**
   * A third facet with the same intersection implies one with a larger, so earlier ones suffice.
   */
  private boolean isAlone(int i) {
    for (int block = 0; block <= i / 64; block++) {
      long lacking = block < i / 64 ? 0 : -1L << i;
      long[] lacks = holders[block];
      for (int w = 0; w < on.length; w++) {
        for (long rest = on[w] & planes[w][close[i]];
            rest != 0 && lacking != -1;
            rest &= rest - 1) {
          lacking |= lacks[64 * w + Long.numberOfTrailingZeros(rest)];
        }
      }
      if (lacking != -1) {
        return false;
      }
    }
    return true;
  }
}
