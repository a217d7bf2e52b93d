package org.lacuna.engine.foundations.sets;

import java.util.Arrays;
import org.lacuna.engine.foundations.run.LimitException;

/** Distinct sets in order of arrival, found again by open addressing. */
public final class SetTable {
  private static final long MIX = 0x9E3779B97F4A7C15L;

  private final SetList sets;
  private int[] slots = new int[16];

  public SetTable(int words) {
    this.sets = new SetList(words, 8);
  }

  public SetList sets() {
    return sets;
  }

  public int size() {
    return sets.size();
  }

  /** Empties the table. It keeps its room, unless that is far more than was used. */
  public void clear() {
    if (slots.length > 1 << 13 && slots.length > 16L * sets.size()) {
      slots = new int[1 << 13];
    } else {
      Arrays.fill(slots, 0);
    }
    sets.clear();
  }

  public boolean contains(long[] set) {
    return slots[slot(set)] != 0;
  }

  /** Adds the set, and tells whether it was new. */
  public boolean add(long[] set) {
    int slot = slot(set);
    if (slots[slot] != 0) {
      return false;
    }
    sets.add(set);
    slots[slot] = sets.size();
    if (sets.size() > slots.length / 2) {
      grow();
    }
    return true;
  }

  private int slot(long[] set) {
    int slot = home(set, 0);
    while (slots[slot] != 0 && !sets.matches(slots[slot] - 1, set)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private int home(long[] data, int at) {
    long hash = data[at] * MIX;
    hash = (Long.rotateLeft(hash, 29) + data[at + 1]) * MIX;
    for (int w = 2; w < sets.words(); w++) {
      hash = (Long.rotateLeft(hash, 29) + data[at + w]) * MIX;
    }
    return (int) (hash >>> 33) & (slots.length - 1);
  }

  private void grow() {
    if (slots.length >= 1 << 30) {
      throw new LimitException("an orbit of sets would pass the limit of 2^29 elements");
    }
    slots = new int[slots.length * (slots.length < 1 << 20 ? 4 : 2)];
    for (int i = 0; i < sets.size(); i++) {
      int slot = home(sets.data(), i * sets.words());
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = i + 1;
    }
  }
}
