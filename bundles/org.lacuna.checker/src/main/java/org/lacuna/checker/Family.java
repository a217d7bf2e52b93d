package org.lacuna.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/**
 * A list of sets to be scanned. It is split into parts that know which generators all their members
 * have, so that a scan can pass over a whole part.
 */
final class Family {
  private final Subset shared;
  private final int smallest;
  private final List<Family> parts = new ArrayList<>(2);

  /** If there are no parts, the words of the members, side by side. */
  private final long[] members;

  Family(Collection<Subset> sets, int generators) {
    List<Subset> list = List.copyOf(sets);
    int divider = -1;
    for (int g = 0, most = 0; g < generators && list.size() > 48; g++) {
      int count = 0;
      for (int sample = 0; sample < 16; sample++) {
        count += list.get(list.size() / 16 * sample).has(g) ? 1 : 0;
      }
      if (count > most && count < 14) {
        most = count;
        divider = g;
      }
    }
    long[] common = Subset.of(generators, g -> true).words();
    int least = generators;
    members = new long[divider < 0 ? Math.multiplyExact(list.size(), common.length) : 0];
    List<List<Subset>> halves = List.of(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < list.size(); i++) {
      Subset set = list.get(i);
      least = Math.min(least, set.size());
      for (int w = 0; w < common.length; w++) {
        common[w] &= set.words()[w];
      }
      if (divider < 0) {
        System.arraycopy(set.words(), 0, members, i * common.length, common.length);
      } else {
        halves.get(set.has(divider) ? 1 : 0).add(set);
      }
    }
    shared = new Subset(common);
    smallest = least;
    for (int half = 0; half < 2 && divider >= 0; half++) {
      parts.add(new Family(halves.get(half), generators));
    }
  }

  /**
   * A question about the members of at most {@code size} elements, of which at most {@code spare}
   * are outside a given set, and of which a barred one must be the only one outside.
   */
  record Near(Subset given, int spare, Subset barred, int size) {
    static Near inside(Subset given) {
      return new Near(given, 0, given, Integer.MAX_VALUE);
    }

    /** If this fails for a set, it fails for all that contain it. */
    private boolean admits(long[] words, int from) {
      int outside = 0;
      long barredOutside = 0;
      for (int w = 0; w < given.words().length; w++) {
        long word = words[from + w] & ~given.words()[w];
        outside += Long.bitCount(word);
        barredOutside |= word & barred.words()[w];
      }
      return outside <= spare && (barredOutside == 0 || outside == 1);
    }
  }

  /** Whether one of those members passes the test. */
  boolean any(Near near, Predicate<Subset> test) {
    if (smallest > near.size() || !near.admits(shared.words(), 0)) {
      return false;
    }
    int width = shared.words().length;
    for (int from = 0; from < members.length; from += width) {
      if (near.admits(members, from)) {
        Subset member = new Subset(Arrays.copyOfRange(members, from, from + width));
        if (member.size() <= near.size() && test.test(member)) {
          return true;
        }
      }
    }
    return !parts.isEmpty() && (parts.get(0).any(near, test) || parts.get(1).any(near, test));
  }
}
