package org.lacuna.engine.placing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.sets.SetList;

/**
 * An index of sets by their first two words. Each node knows the elements that all sets below it
 * share, so one population count can rule out a whole branch.
 */
public final class PatternTree {
  private static final int LEAF = 24;
  private static final int SAMPLE = 24;
  private static final int SHARED_BUILD = 20_000;

  /** The two words of each set, in the order of the leaves. */
  final long[] patterns;

  /** Each pattern's position in the list. */
  final int[] members;

  final Node root;

  /** The patterns from one position to another. A leaf has no children. */
  record Node(long low, long high, int from, int to, @Nullable Node without, @Nullable Node with) {}

  public PatternTree(SetList sets, Run run) {
    this.patterns = new long[2 * sets.size()];
    this.members = new int[sets.size()];
    for (int i = 0; i < members.length; i++) {
      members[i] = i;
      patterns[2 * i] = sets.data()[i * sets.words()];
      patterns[2 * i + 1] = sets.data()[i * sets.words() + 1];
    }
    this.root = build(0, members.length, run);
  }

  private Node build(int from, int to, Run run) {
    int element = to - from > LEAF ? divider(from, to) : -1;
    if (element < 0) {
      long low = -1;
      long high = -1;
      for (int i = from; i < to; i++) {
        low &= patterns[2 * i];
        high &= patterns[2 * i + 1];
      }
      return new Node(low, high, from, to, null, null);
    }
    int middle = partition(from, to, element);
    List<Node> halves =
        to - from > SHARED_BUILD
            ? run.map(2, h -> h == 0 ? build(from, middle, run) : build(middle, to, run))
            : List.of(build(from, middle, run), build(middle, to, run));
    return new Node(
        halves.get(0).low() & halves.get(1).low(),
        halves.get(0).high() & halves.get(1).high(),
        from,
        to,
        halves.get(0),
        halves.get(1));
  }

  /** The element that a little over half of a sample has, since only having one rules a set out. */
  private int divider(int from, int to) {
    int[] counts = new int[128];
    for (int s = 0; s < SAMPLE; s++) {
      int i = from + (int) ((long) s * (to - from) / SAMPLE);
      for (int w = 0; w < 2; w++) {
        for (long rest = patterns[2 * i + w]; rest != 0; rest &= rest - 1) {
          counts[64 * w + Long.numberOfTrailingZeros(rest)]++;
        }
      }
    }
    int best = -1;
    for (int e = 0; e < counts.length; e++) {
      if (counts[e] > 0
          && counts[e] < SAMPLE
          && (best < 0
              || Math.abs(counts[e] - SAMPLE * 5 / 8) < Math.abs(counts[best] - SAMPLE * 5 / 8))) {
        best = e;
      }
    }
    return best;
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
