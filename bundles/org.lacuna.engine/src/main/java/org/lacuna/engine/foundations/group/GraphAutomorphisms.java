package org.lacuna.engine.foundations.group;

import static org.lacuna.engine.foundations.sets.Bits.mix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Run;

/**
 * Generators of the automorphism group of a graph with coloured vertices and edges, by
 * individualisation and refinement.
 *
 * <p>Refinement hashes each vertex's neighbourhood. A collision can only make it coarser, and every
 * map that the search proposes is checked edge by edge, so the answer does not rest on the hash.
 */
public final class GraphAutomorphisms {
  private final long[] colours;
  private final List<Map<Integer, Integer>> edges = new ArrayList<>();
  private int[][] neighbours = {};
  private int[][] edgeColours = {};
  private final List<long[]> firstPath = new ArrayList<>();
  private final List<Integer> firstChoices = new ArrayList<>();

  public GraphAutomorphisms(int[] vertexColours) {
    this.colours = Arrays.stream(vertexColours).asLongStream().toArray();
    for (int v = 0; v < colours.length; v++) {
      edges.add(new HashMap<>());
    }
  }

  public void connect(int a, int b, int colour) {
    edges.get(a).put(b, colour);
    edges.get(b).put(a, colour);
  }

  public List<Permutation> generators(Run run) {
    neighbours =
        edges.stream()
            .map(e -> e.keySet().stream().mapToInt(v -> v).toArray())
            .toArray(int[][]::new);
    edgeColours =
        edges.stream()
            .map(e -> e.values().stream().mapToInt(v -> v).toArray())
            .toArray(int[][]::new);
    firstPath.clear();
    firstChoices.clear();
    firstPath.add(refine(colours, run));
    for (int v = firstAmbiguous(firstPath.get(0));
        v >= 0;
        v = firstAmbiguous(firstPath.get(firstChoices.size()))) {
      firstPath.add(individualise(firstPath.get(firstChoices.size()), v, run));
      firstChoices.add(v);
    }
    List<Permutation> found = new ArrayList<>();
    for (int depth = firstChoices.size() - 1; depth >= 0; depth--) {
      long[] node = firstPath.get(depth);
      int chosen = firstChoices.get(depth);
      int[] representative = Permutation.orbitRepresentatives(found, node.length);
      for (int v = 0; v < node.length; v++) {
        if (node[v] != node[chosen] || representative[v] != v || v == representative[chosen]) {
          continue;
        }
        Permutation map = match(individualise(node, v, run), depth + 1, run);
        if (map != null) {
          found.add(map);
          representative = Permutation.orbitRepresentatives(found, node.length);
        }
      }
    }
    return found;
  }

  private @Nullable Permutation match(long[] node, int depth, Run run) {
    long[] first = firstPath.get(depth);
    int[] from = byColour(first);
    int[] to = byColour(node);
    int[] images = new int[node.length];
    for (int i = 0; i < from.length; i++) {
      if (first[from[i]] != node[to[i]]) {
        return null;
      }
      images[from[i]] = to[i];
    }
    if (isAutomorphism(images)) {
      return Permutation.of(images);
    }
    for (int v = 0; depth < firstChoices.size() && v < node.length; v++) {
      Permutation map =
          node[v] == first[firstChoices.get(depth)]
              ? match(individualise(node, v, run), depth + 1, run)
              : null;
      if (map != null) {
        return map;
      }
    }
    return null;
  }

  private static int[] byColour(long[] node) {
    return IntStream.range(0, node.length)
        .boxed()
        .sorted(Comparator.comparingLong(v -> node[v]))
        .mapToInt(v -> v)
        .toArray();
  }

  private boolean isAutomorphism(int[] images) {
    for (int v = 0; v < images.length; v++) {
      if (colours[v] != colours[images[v]]) {
        return false;
      }
      for (int i = 0; i < neighbours[v].length; i++) {
        Integer colour = edges.get(images[v]).get(images[neighbours[v][i]]);
        if (colour == null || colour != edgeColours[v][i]) {
          return false;
        }
      }
    }
    return true;
  }

  private static int firstAmbiguous(long[] node) {
    Map<Long, Integer> sizes = new HashMap<>();
    for (long colour : node) {
      sizes.merge(colour, 1, Integer::sum);
    }
    return IntStream.range(0, node.length)
        .filter(v -> sizes.getOrDefault(node[v], 0) > 1)
        .findFirst()
        .orElse(-1);
  }

  private long[] individualise(long[] node, int vertex, Run run) {
    long[] split = node.clone();
    split[vertex] = mix(split[vertex] + 1);
    return refine(split, run);
  }

  private long[] refine(long[] start, Run run) {
    long[] node = start;
    for (int cells = cells(node); ; ) {
      run.poll();
      long[] next = new long[node.length];
      for (int v = 0; v < node.length; v++) {
        long sum = 0;
        for (int i = 0; i < neighbours[v].length; i++) {
          sum += mix(node[neighbours[v][i]] + 0x632BE59BD9B4E019L * (edgeColours[v][i] + 1));
        }
        next[v] = mix(mix(node[v]) + sum);
      }
      int finer = cells(next);
      if (finer <= cells) {
        return node;
      }
      node = next;
      cells = finer;
    }
  }

  private static int cells(long[] node) {
    long[] sorted = node.clone();
    Arrays.sort(sorted);
    int cells = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] != sorted[i - 1]) {
        cells++;
      }
    }
    return cells;
  }
}
