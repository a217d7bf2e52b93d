package org.lacuna.engine.foundations.sets;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A fixed family of sets that answers "does this set contain one of you?".
 *
 * <p>The family is stored by columns: for each block of 64 members and each element, one word tells
 * which members have the element. A member lies in the query unless it has an element outside it,
 * so a block is settled by the union of those columns, and usually by the first few of them.
 *
 * <p>Like members are put in one block, and what a block's members share is a member of the next
 * level. A block is opened only if that lies in the query.
 */
public final class SubsetIndex implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int universe;
  private final long[] used;

  /** The columns of each level, from the family itself up to a single block. */
  private final long[][] columns;

  private final int[] sizes;

  public SubsetIndex(SetList family, int universe) {
    this.universe = universe;
    this.used = Bits.empty(universe);
    for (int i = 0; i < family.size() * used.length; i++) {
      used[i % used.length] |= family.data()[i];
    }
    List<SetList> levels = new ArrayList<>(List.of(family.size() > 64 ? sorted(family) : family));
    while (levels.get(levels.size() - 1).size() > 64) {
      levels.add(shared(levels.get(levels.size() - 1)));
    }
    this.columns = levels.stream().map(this::transposed).toArray(long[][]::new);
    this.sizes = levels.stream().mapToInt(SetList::size).toArray();
  }

  /** The sets in the order of their first elements, as many as fit a word beside the position. */
  private SetList sorted(SetList family) {
    int positionBits = Integer.SIZE - Integer.numberOfLeadingZeros(family.size());
    int elementBits = Integer.SIZE - Integer.numberOfLeadingZeros(universe);
    long[] keys = new long[family.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = i;
      int shift = Long.SIZE - 1 - elementBits;
      for (int w = 0; w < used.length; w++) {
        long rest = family.data()[i * used.length + w];
        for (; rest != 0 && shift >= positionBits; rest &= rest - 1, shift -= elementBits) {
          keys[i] |= (64L * w + Long.numberOfTrailingZeros(rest)) << shift;
        }
      }
    }
    Arrays.sort(keys);
    SetList sorted = new SetList(used.length, keys.length);
    for (long key : keys) {
      sorted.add(family.get((int) (key & ~(-1L << positionBits))));
    }
    return sorted;
  }

  /** For each block, the elements that all its members have. */
  private static SetList shared(SetList level) {
    SetList shared = new SetList(level.words(), level.size() / 64 + 1);
    for (int first = 0; first < level.size(); first += 64) {
      long[] common = level.get(first);
      for (int i = first; i < Math.min(first + 64, level.size()); i++) {
        for (int w = 0; w < common.length; w++) {
          common[w] &= level.data()[i * common.length + w];
        }
      }
      shared.add(common);
    }
    return shared;
  }

  private long[] transposed(SetList level) {
    long[] blocks = new long[Math.multiplyExact((level.size() + 63) >>> 6, universe)];
    for (int i = 0; i < level.size(); i++) {
      for (int w = 0; w < used.length; w++) {
        for (long rest = level.data()[i * used.length + w]; rest != 0; rest &= rest - 1) {
          blocks[(i >>> 6) * universe + w * 64 + Long.numberOfTrailingZeros(rest)] |= 1L << i;
        }
      }
    }
    return blocks;
  }

  public boolean hasMemberInside(long[] set) {
    return search(sizes.length - 1, 0, Bits.elements(Bits.minus(used, set)));
  }

  private boolean search(int level, int block, int[] outside) {
    long[] words = columns[level];
    int members = sizes[level] - 64 * block;
    long excluded = members < 64 ? -1L << members : 0;
    int at = block * universe;
    int i = 0;
    for (; i + 4 <= outside.length && excluded != -1; i += 4) {
      excluded |=
          words[at + outside[i]]
              | words[at + outside[i + 1]]
              | words[at + outside[i + 2]]
              | words[at + outside[i + 3]];
    }
    for (; excluded != -1 && i < outside.length; i++) {
      excluded |= words[at + outside[i]];
    }
    for (long open = ~excluded; open != 0; open &= open - 1) {
      if (level == 0 || search(level - 1, 64 * block + Long.numberOfTrailingZeros(open), outside)) {
        return true;
      }
    }
    return false;
  }
}
