package org.lacuna.engine.sets;

import java.io.Serializable;

/**
 * A fixed family of sets that answers "does this set contain one of you?".
 *
 * <p>The family is stored by columns: for each block of 64 members and each element, one word tells
 * which members have the element. A member lies in the query unless it has an element outside it,
 * so a block is settled by the union of those columns, and usually by the first few of them.
 */
public final class SubsetIndex implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int universe;
  private final int blocks;
  private final long[] columns;
  private final long[] used;
  private final long lastPadding;

  public SubsetIndex(SetList family, int universe) {
    this.universe = universe;
    this.blocks = (family.size() + 63) >>> 6;
    this.columns = new long[Math.multiplyExact(blocks, universe)];
    this.used = Bits.empty(universe);
    this.lastPadding = family.size() % 64 == 0 ? 0 : -1L << family.size();
    long[] data = family.data();
    for (int i = 0; i < family.size(); i++) {
      for (int w = 0; w < used.length; w++) {
        long word = data[i * used.length + w];
        used[w] |= word;
        for (; word != 0; word &= word - 1) {
          columns[(i >>> 6) * universe + w * 64 + Long.numberOfTrailingZeros(word)] |= 1L << i;
        }
      }
    }
  }

  public boolean hasMemberInside(long[] set) {
    int[] outside = Bits.elements(Bits.minus(used, set));
    for (int block = 0; block < blocks; block++) {
      long excluded = block == blocks - 1 ? lastPadding : 0;
      int at = block * universe;
      int i = 0;
      for (; i + 4 <= outside.length && excluded != -1; i += 4) {
        excluded |=
            columns[at + outside[i]]
                | columns[at + outside[i + 1]]
                | columns[at + outside[i + 2]]
                | columns[at + outside[i + 3]];
      }
      for (; excluded != -1 && i < outside.length; i++) {
        excluded |= columns[at + outside[i]];
      }
      if (excluded != -1) {
        return true;
      }
    }
    return false;
  }
}
