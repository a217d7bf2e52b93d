package org.lacuna.engine.cones.cone;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.GraphAutomorphisms;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;

/**
 * Permutations of the coordinates that map vectors to vectors. They are the automorphisms of a
 * graph with an edge for each entry that is not zero, which stays small for many sparse vectors.
 */
public final class CoordinateMaps {
  private CoordinateMaps() {}

  private static int length(List<IntVector> vectors) {
    return vectors.isEmpty() ? 0 : vectors.get(0).size();
  }

  /** The vectors are the vertices from one on, and the coordinates follow them. */
  private static void connect(
      GraphAutomorphisms graph,
      int first,
      List<IntVector> vectors,
      Map<BigInteger, Integer> colours) {
    for (int v = 0; v < vectors.size(); v++) {
      IntVector vector = vectors.get(v);
      for (int i = 0; i < vector.size(); i++) {
        if (vector.signum(i) != 0) {
          graph.connect(
              first + v,
              first + vectors.size() + i,
              colours.computeIfAbsent(vector.get(i), key -> colours.size() + 1));
        }
      }
    }
  }

  /**
   * Generators of their group, as permutations of some distinct vectors that keep their colours,
   * which are from 0.
   */
  static List<Permutation> symmetries(List<IntVector> vectors, int[] colours, Run run) {
    int count = vectors.size();
    GraphAutomorphisms graph =
        new GraphAutomorphisms(
            IntStream.range(0, count + length(vectors))
                .map(v -> v < count ? colours[v] : -1)
                .toArray());
    connect(graph, 0, vectors, new HashMap<>());
    return graph.generators(run).stream()
        .map(map -> Permutation.of(count, map::apply))
        .filter(map -> !map.isIdentity())
        .toList();
  }

  /**
   * Whether two lists of vectors differ only in their order and that of the coordinates. Each
   * list's graph gets an apex, and an automorphism of both together must exchange those.
   */
  public static boolean areAlike(List<IntVector> one, List<IntVector> other, Run run) {
    if (one.size() != other.size() || length(one) != length(other)) {
      return false;
    }
    int half = 1 + one.size() + length(one);
    GraphAutomorphisms graph =
        new GraphAutomorphisms(
            IntStream.range(0, 2 * half)
                .map(v -> v % half == 0 ? 0 : v % half <= one.size() ? 1 : 2)
                .toArray());
    Map<BigInteger, Integer> colours = new HashMap<>();
    connect(graph, 1, one, colours);
    connect(graph, half + 1, other, colours);
    for (int v = 1; v < half; v++) {
      graph.connect(0, v, 0);
      graph.connect(half, half + v, 0);
    }
    return graph.generators(run).stream().anyMatch(map -> map.apply(0) == half);
  }
}
