package org.lacuna.engine.foundations.sets;

import java.io.Serializable;
import java.util.Arrays;
import org.lacuna.engine.foundations.run.LimitException;

/** A growing list of sets of one length, side by side in one array. */
public final class SetList implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final long MAX_WORDS = Integer.MAX_VALUE - 16;

  private final int words;
  private long[] data;
  private int size;

  public SetList(int words, int capacity) {
    this.words = words;
    this.data = new long[length(Math.max(1, capacity))];
  }

  private int length(long capacity) {
    if (capacity * words > MAX_WORDS) {
      throw new LimitException(
          "a list of facets or other sets would pass the limit of 16 GB for one list");
    }
    return (int) (capacity * words);
  }

  public int size() {
    return size;
  }

  public int words() {
    return words;
  }

  /** The array itself, for hot loops: set i starts at {@code i * words()}. */
  public long[] data() {
    return data;
  }

  public long[] get(int index) {
    return Arrays.copyOfRange(data, index * words, (index + 1) * words);
  }

  public void add(long[] set) {
    reserve(1);
    int at = size++ * words;
    data[at] = set[0];
    data[at + 1] = set[1];
    for (int w = 2; w < words; w++) {
      data[at + w] = set[w];
    }
  }

  public void addAll(SetList other) {
    addFrom(other, 0);
  }

  /** Adds another list's sets from a position on. */
  public void addFrom(SetList other, int first) {
    int count = other.size - first;
    reserve(count);
    System.arraycopy(other.data, first * words, data, size * words, count * words);
    size += count;
  }

  void clear() {
    size = 0;
  }

  private void reserve(int more) {
    long needed = (long) size + more;
    if (needed * words > data.length) {
      data = Arrays.copyOf(data, length(Math.max(needed, size + size / 2L + 4)));
    }
  }

  /** The number of elements of set {@code index}. */
  public int cardinality(int index) {
    int count = 0;
    for (int w = index * words; w < (index + 1) * words; w++) {
      count += Long.bitCount(data[w]);
    }
    return count;
  }

  /** The number of elements of set {@code index} that are not in the given one. */
  public int countOutside(int index, long[] set) {
    int count = 0;
    for (int w = 0; w < words; w++) {
      count += Long.bitCount(data[index * words + w] & ~set[w]);
    }
    return count;
  }

  /** Whether set {@code index} is the given one. */
  public boolean matches(int index, long[] set) {
    int at = index * words;
    return data[at] == set[0]
        && data[at + 1] == set[1]
        && (words == 2 || Arrays.equals(data, at, at + words, set, 0, words));
  }

  /** Whether set {@code index} shares an element with the given one. */
  public boolean meets(int index, long[] set) {
    int at = index * words;
    long common = data[at] & set[0] | data[at + 1] & set[1];
    for (int w = 2; w < words; w++) {
      common |= data[at + w] & set[w];
    }
    return common != 0;
  }

  /** Whether set {@code index} lies in the given one. */
  public boolean isInside(int index, long[] set) {
    int at = index * words;
    long outside = data[at] & ~set[0] | data[at + 1] & ~set[1];
    for (int w = 2; w < words; w++) {
      outside |= data[at + w] & ~set[w];
    }
    return outside == 0;
  }
}
