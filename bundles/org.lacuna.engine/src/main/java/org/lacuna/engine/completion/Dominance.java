package org.lacuna.engine.completion;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Vectors in a trie, which finds whether one of them is at most a given vector on some positions.
 */
final class Dominance {
  private long[] values = {};
  private Dominance[] children = {};

  void add(long[] vector, int[] positions) {
    Dominance node = this;
    long[] key =
        Arrays.stream(positions).mapToLong(position -> Math.abs(vector[position])).toArray();
    for (long value : key) {
      node = node.child(value);
    }
    node.values = key;
  }

  private Dominance child(long value) {
    int at = Arrays.binarySearch(values, value);
    if (at >= 0) {
      return children[at];
    }
    at = -at - 1;
    values = Arrays.copyOf(values, values.length + 1);
    children = Arrays.copyOf(children, values.length);
    System.arraycopy(values, at, values, at + 1, values.length - 1 - at);
    System.arraycopy(children, at, children, at + 1, values.length - 1 - at);
    values[at] = value;
    children[at] = new Dominance();
    return children[at];
  }

  /**
   * A vector that is at most the bounds, both position by position, or null. A leaf holds its
   * vector.
   */
  long @Nullable [] below(long[] bounds, int depth) {
    if (depth == bounds.length) {
      return values;
    }
    for (int i = 0; i < values.length && values[i] <= bounds[depth]; i++) {
      long[] found = children[i].below(bounds, depth + 1);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
