package org.lacuna.model.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.InputException;
import org.lacuna.model.terms.CutTerms;
import org.lacuna.model.text.Words;

/** A simple graph on at most 11 vertices, with one bit for each pair, in graph6's order. */
public record SmallGraph(int order, long pairs) {
  public static final int MAX_ORDER = 11;

  private static int bit(int a, int b) {
    return Math.max(a, b) * (Math.max(a, b) - 1) / 2 + Math.min(a, b);
  }

  public static SmallGraph complete(int order) {
    return new SmallGraph(order, (1L << order * (order - 1) / 2) - 1);
  }

  public boolean has(int a, int b) {
    return a != b && (pairs >>> bit(a, b) & 1) != 0;
  }

  public SmallGraph with(int a, int b) {
    return new SmallGraph(order, pairs | 1L << bit(a, b));
  }

  SmallGraph without(CutTerms.Link edge) {
    return new SmallGraph(order, pairs & ~(1L << bit(edge.from(), edge.to())));
  }

  SmallGraph withoutIsolated() {
    return induced(Arrays.stream(neighbourhoods()).reduce(0, (a, b) -> a | b));
  }

  /** Its cut monoid in the language. */
  public String source(String name) {
    return edges().stream()
        .map(edge -> (edge.from() + 1) + "-" + (edge.to() + 1))
        .collect(Collectors.joining(", ", "cuts " + Words.quoted(name) + " { edges ", " }"));
  }

  public List<CutTerms.Link> edges() {
    return IntStream.range(0, order)
        .boxed()
        .flatMap(
            a ->
                IntStream.range(a + 1, order)
                    .filter(b -> has(a, b))
                    .mapToObj(b -> new CutTerms.Link(a, b)))
        .toList();
  }

  /** The graph with a new vertex, joined to a set of the old ones. */
  SmallGraph extended(int neighbours) {
    return new SmallGraph(order + 1, pairs | (long) neighbours << bit(order, 0));
  }

  int[] neighbourhoods() {
    int[] sets = new int[order];
    for (int a = 0; a < order; a++) {
      for (int b = 0; b < order; b++) {
        sets[a] |= has(a, b) ? 1 << b : 0;
      }
    }
    return sets;
  }

  /** The graph with the ends of an edge made one. */
  SmallGraph contracted(CutTerms.Link edge) {
    IntUnaryOperator name = v -> v == edge.to() ? edge.from() : v > edge.to() ? v - 1 : v;
    SmallGraph smaller = new SmallGraph(order - 1, 0);
    for (int a = 0; a < order; a++) {
      for (int b = 0; b < a; b++) {
        if (has(a, b) && name.applyAsInt(a) != name.applyAsInt(b)) {
          smaller = smaller.with(name.applyAsInt(a), name.applyAsInt(b));
        }
      }
    }
    return smaller;
  }

  /**
   * The graphs that this one is glued from along cliques of at most three vertices, and that are
   * not glued so themselves.
   */
  public List<SmallGraph> pieces() {
    int[] around = neighbourhoods();
    int all = (1 << order) - 1;
    for (int clique = 0; clique < all; clique++) {
      int side =
          Integer.bitCount(clique) <= 3 && isClique(around, clique)
              ? component(around, all & ~clique)
              : all;
      if ((side | clique) != all) {
        List<SmallGraph> pieces = new ArrayList<>(induced(side | clique).pieces());
        pieces.addAll(induced(all & ~side).pieces());
        return pieces;
      }
    }
    return List.of(canonical());
  }

  private static boolean isClique(int[] around, int set) {
    return IntStream.range(0, around.length)
        .noneMatch(v -> (set >> v & 1) != 0 && (set & ~around[v]) != 1 << v);
  }

  /** The vertices of a set that its first one reaches within it. */
  private static int component(int[] around, int within) {
    int reached = Integer.lowestOneBit(within);
    for (int before = 0; before != reached; ) {
      before = reached;
      for (int v = 0; v < around.length; v++) {
        reached |= (reached >> v & 1) == 0 ? 0 : around[v] & within;
      }
    }
    return reached;
  }

  private SmallGraph induced(int set) {
    int[] vertices = IntStream.range(0, order).filter(v -> (set >> v & 1) != 0).toArray();
    SmallGraph graph = new SmallGraph(vertices.length, 0);
    for (int a = 0; a < vertices.length; a++) {
      for (int b = 0; b < a; b++) {
        graph = has(vertices[a], vertices[b]) ? graph.with(a, b) : graph;
      }
    }
    return graph;
  }

  /**
   * One graph for each isomorphism class: the greatest numbering among those with falling degrees.
   */
  public SmallGraph canonical() {
    int[] around = neighbourhoods();
    int[] rank =
        IntStream.range(0, order)
            .map(
                v ->
                    128 * Integer.bitCount(around[v])
                        + IntStream.range(0, order)
                            .filter(w -> has(v, w))
                            .map(w -> Integer.bitCount(around[w]))
                            .sum())
            .toArray();
    List<int[]> best = List.of(new int[0]);
    long code = 0;
    for (int place = 0; place < order; place++) {
      List<int[]> longer = new ArrayList<>();
      long greatest = -1;
      for (int[] start : best) {
        int used = Arrays.stream(start).map(v -> 1 << v).sum();
        for (int v = 0; v < order; v++) {
          if ((used >> v & 1) != 0 || hasEarlierTwin(around, v, used)) {
            continue;
          }
          long key = (long) rank[v] << order;
          for (int i = 0; i < place; i++) {
            key |= (around[v] >> start[i] & 1L) << i;
          }
          if (key > greatest) {
            longer.clear();
          }
          greatest = Math.max(greatest, key);
          if (key == greatest) {
            longer.add(IntStream.concat(Arrays.stream(start), IntStream.of(v)).toArray());
          }
        }
      }
      best = longer;
      code |= (greatest & (1L << order) - 1) << bit(place, 0);
    }
    return new SmallGraph(order, code);
  }

  /**
   * Swapping two vertices with the same other neighbours changes nothing, so one of them will do.
   */
  private static boolean hasEarlierTwin(int[] around, int v, int used) {
    for (int w = 0; w < v; w++) {
      if ((used >> w & 1) == 0 && (around[v] & ~(1 << w)) == (around[w] & ~(1 << v))) {
        return true;
      }
    }
    return false;
  }

  /**
   * The connected graphs up to isomorphism. Each has a vertex whose removal leaves it connected.
   */
  public static List<SmallGraph> connected(int order, Run run) {
    if (order == 1) {
      return List.of(new SmallGraph(1, 0));
    }
    List<SmallGraph> smaller = connected(order - 1, run);
    return run
        .flatMap(
            smaller.size(),
            g ->
                IntStream.range(1, 1 << (order - 1))
                    .mapToObj(set -> smaller.get(g).extended(set).canonical())
                    .distinct()
                    .toList())
        .stream()
        .distinct()
        .sorted(
            Comparator.comparingInt((SmallGraph graph) -> Long.bitCount(graph.pairs()))
                .thenComparingLong(SmallGraph::pairs))
        .toList();
  }

  public String graph6() {
    StringBuilder text = new StringBuilder().append((char) (63 + order));
    for (int at = 0; at < bit(order, 0); at += 6) {
      text.append((char) (63 + (Integer.reverse((int) (pairs >>> at)) >>> 26)));
    }
    return text.toString();
  }

  /** The graphs of a file in nauty's graph6 format, one a line. */
  public static List<SmallGraph> read(SourceText source) {
    List<SmallGraph> graphs = new ArrayList<>();
    int number = 0;
    for (String raw : source.text().lines().toList()) {
      number++;
      String line = raw.replace(">>graph6<<", "").replace('\u00A0', ' ').strip();
      if (line.isEmpty()) {
        continue;
      }
      int order = line.charAt(0) - 63;
      if (!line.matches("[?-~]++")
          || (order < 63 && line.length() != 1 + (bit(order, 0) + 5) / 6)
          || order < 1) {
        throw new InputException(
            source.name(),
            number,
            1,
            "this line is not a whole graph in graph6; write one graph a line, as nauty's geng does (copyg -g converts sparse6)");
      }
      if (order > MAX_ORDER) {
        throw new LimitException(
            source.name()
                + ":"
                + number
                + ":1: this graph has more vertices than the survey's limit of "
                + MAX_ORDER
                + "; write it as a cuts model instead");
      }
      long pairs = 0;
      for (int i = 1; i < line.length(); i++) {
        pairs |= (long) (Integer.reverse(line.charAt(i) - 63) >>> 26) << 6 * (i - 1);
      }
      graphs.add(new SmallGraph(order, pairs & complete(order).pairs()));
    }
    if (graphs.isEmpty()) {
      throw source.error(0, "there is no graph here; write one a line, as nauty's geng does");
    }
    return graphs;
  }
}
