package org.lacuna.engine.cones.hull;

import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.SetList;

/**
 * An index of sets by their first two words. Each node knows the elements that all sets below it
 * share, so one population count can rule out a whole branch.
 */
final class PatternTree {
  private static final int LEAF = 64;
  private static final int DIGITS = 5;

  /** A count of the whole sample wraps round to 0, and neither divides. */
  private static final int SAMPLE = 1 << DIGITS;

  private static final int SHARE = SAMPLE * 7 / 8;
  private static final int SHARED_BUILD = 20_000;

  /** The two words of each set, in the order of the leaves. */
  private final long[] patterns;

  /** Each pattern's position in the list. */
  private final int[] members;

  private final Node root;

  /** The patterns from one position to another. A leaf has no children. */
  private record Node(
      long low,
      long high,
      int smallest,
      int from,
      int to,
      @Nullable Node without,
      @Nullable Node with) {}

  /**
   * Asks for the sets of at most {@code size} elements that have at most {@code limit} outside a
   * given set, and have a barred element only if it is their one element outside.
   */
  record Query(long onLow, long onHigh, long barredLow, long barredHigh, int limit, int size) {
    Query(long[] given, long[] barred, int limit, int size) {
      this(~given[0], ~given[1], barred[0], barred[1], limit, size);
    }

    private boolean admits(long low, long high) {
      int outside = Long.bitCount(low & onLow) + Long.bitCount(high & onHigh);
      return outside <= ((low & barredLow | high & barredHigh) == 0 ? limit : 1);
    }
  }

  /** The index of some members of a list. It takes over the array. */
  PatternTree(SetList sets, int[] members, Run run) {
    this.patterns = new long[2 * members.length];
    this.members = members;
    for (int i = 0; i < members.length; i++) {
      patterns[2 * i] = sets.data()[members[i] * sets.words()];
      patterns[2 * i + 1] = sets.data()[members[i] * sets.words() + 1];
    }
    this.root = build(0, members.length, run);
  }

  /** Reports each member whose first two words meet the query. */
  void find(Query query, IntConsumer found) {
    descend(root, query, found);
  }

  private void descend(Node start, Query query, IntConsumer found) {
    Node node = start;
    while (node.smallest() <= query.size() && query.admits(node.low(), node.high())) {
      Node without = node.without();
      Node with = node.with();
      if (without == null || with == null) {
        scan(node.from(), node.to(), query, found);
        return;
      }
      descend(without, query, found);
      node = with;
    }
  }

  private void scan(int from, int to, Query query, IntConsumer found) {
    for (int i = from; i < to; i++) {
      if (query.admits(patterns[2 * i], patterns[2 * i + 1]) && size(i) <= query.size()) {
        found.accept(members[i]);
      }
    }
  }

  private int size(int position) {
    return Long.bitCount(patterns[2 * position]) + Long.bitCount(patterns[2 * position + 1]);
  }

  private Node build(int from, int to, Run run) {
    int element = to - from > LEAF ? divider(from, to) : -1;
    if (element < 0) {
      return leaf(from, to);
    }
    int middle = partition(from, to, element);
    List<Node> halves =
        to - from > SHARED_BUILD
            ? run.map(2, h -> h == 0 ? build(from, middle, run) : build(middle, to, run))
            : List.of(build(from, middle, run), build(middle, to, run));
    Node without = halves.get(0);
    Node with = halves.get(1);
    return new Node(
        without.low() & with.low(),
        without.high() & with.high(),
        Math.min(without.smallest(), with.smallest()),
        from,
        to,
        without,
        with);
  }

  private Node leaf(int from, int to) {
    long low = -1;
    long high = -1;
    int smallest = Integer.MAX_VALUE;
    for (int i = from; i < to; i++) {
      low &= patterns[2 * i];
      high &= patterns[2 * i + 1];
      smallest = Math.min(smallest, size(i));
    }
    return new Node(low, high, smallest, from, to, null, null);
  }

  /** An element that most of a sample has, since only having one rules a set out. */
  private int divider(int from, int to) {
    // The elements' counts, one binary digit of all of them in each word.
    long[] digits = new long[2 * DIGITS];
    for (int s = 0; s < SAMPLE; s++) {
      int i = from + (int) ((long) s * (to - from) / SAMPLE);
      long low = patterns[2 * i];
      long high = patterns[2 * i + 1];
      for (int d = 0; d < DIGITS; d++) {
        digits[2 * d] ^= low;
        low &= ~digits[2 * d];
        digits[2 * d + 1] ^= high;
        high &= ~digits[2 * d + 1];
      }
    }
    for (int turn = 0; turn < 2 * SHARE; turn++) {
      int count = turn % 2 == 0 ? SHARE + turn / 2 : SHARE - 1 - turn / 2;
      for (int w = 0; w < 2 && count > 0 && count < SAMPLE; w++) {
        long equal = -1;
        for (int d = 0; d < DIGITS; d++) {
          equal &= digits[2 * d + w] ^ ((count >> d & 1) - 1L);
        }
        if (equal != 0) {
          return 64 * w + Long.numberOfTrailingZeros(equal);
        }
      }
    }
    return -1;
  }

  private int partition(int from, int to, int element) {
    int middle = from;
    for (int i = from; i < to; i++) {
      long low = patterns[2 * i];
      long high = patterns[2 * i + 1];
      int member = members[i];
      // Swapping every time and advancing by the bit spares a branch that nothing could predict.
      int has = (int) (patterns[2 * i + (element >>> 6)] >>> element) & 1;
      patterns[2 * i] = patterns[2 * middle];
      patterns[2 * i + 1] = patterns[2 * middle + 1];
      members[i] = members[middle];
      patterns[2 * middle] = low;
      patterns[2 * middle + 1] = high;
      members[middle] = member;
      middle += 1 - has;
    }
    return middle;
  }
}
