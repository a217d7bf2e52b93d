package org.lacuna.model.survey;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Tests for K5 minors: a graph has one when it has five mutual neighbours, or a contraction has.
 */
public final class K5Minors {
  private final Map<SmallGraph, Boolean> known = new ConcurrentHashMap<>();

  public boolean has(SmallGraph any) {
    if (any.order() < 5 || Long.bitCount(any.pairs()) < 10) {
      return false;
    }
    SmallGraph graph = any.canonical();
    Boolean answer = known.get(graph);
    if (answer == null) {
      answer =
          hasClique(graph.neighbourhoods(), (1 << graph.order()) - 1, 5)
              || graph.edges().stream().anyMatch(edge -> has(graph.contracted(edge)));
      known.put(graph, answer);
    }
    return answer;
  }

  private static boolean hasClique(int[] around, int among, int size) {
    for (int rest = among; size > 0 && Integer.bitCount(rest) >= size; rest &= rest - 1) {
      if (hasClique(around, rest & around[Integer.numberOfTrailingZeros(rest)], size - 1)) {
        return true;
      }
    }
    return size == 0;
  }

  /** A graph without a K5 minor, with edges added until one more would give it one. */
  public SmallGraph maximalAbove(SmallGraph graph) {
    SmallGraph larger = graph;
    for (int a = 0; a < graph.order(); a++) {
      for (int b = 0; b < a; b++) {
        if (!larger.has(a, b) && !has(larger.with(a, b))) {
          larger = larger.with(a, b);
        }
      }
    }
    return larger.canonical();
  }
}
