package org.lacuna.model.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.text.Words;

/**
 * A hierarchical model: a simplicial complex with a number of levels at each vertex.
 *
 * <p>Its minors are those of Bernstein and Sullivant (arXiv 1508.05461). Taking a level away,
 * deleting a vertex and contracting an edge each give a face of the cone, and a link is the
 * quotient by a face.
 *
 * @param facets as sets of bits, in ascending order
 */
public record Complex(List<Integer> levels, List<Integer> facets) implements Skeleton {
  public static final int MOST_ENUMERATED = 6;
  static final int MOST_VERTICES = 30;

  /**
   * With more numberings to compare, a complex keeps one of them. That only makes a survey compute
   * twice what is the same.
   */
  private static final int MOST_NUMBERINGS = 40_320;

  /** Of some faces, the largest are kept. */
  static Complex of(List<Integer> levels, Collection<Integer> faces) {
    List<Integer> facets = new ArrayList<>();
    for (int face : new TreeSet<>(faces)) {
      facets.removeIf(smaller -> (smaller & ~face) == 0);
      facets.add(face);
    }
    return new Complex(levels, facets);
  }

  static Complex ofMargins(List<Integer> levels, List<List<Integer>> margins) {
    return of(
        levels,
        margins.stream().map(margin -> margin.stream().mapToInt(axis -> 1 << axis).sum()).toList());
  }

  /**
   * The binary models that use all of some variables, up to renaming, by their numbers of faces.
   */
  public static List<Complex> binary(int count, Run run) {
    List<Complex> all = new ArrayList<>();
    List<Complex> layer =
        List.of(
            new Complex(
                Collections.nCopies(count, 2),
                IntStream.range(0, count).mapToObj(v -> 1 << v).toList()));
    while (!layer.isEmpty()) {
      all.addAll(layer);
      List<Complex> smaller = layer;
      layer =
          run.flatMap(smaller.size(), c -> smaller.get(c).withOneMoreFace()).stream()
              .distinct()
              .toList();
    }
    return all;
  }

  private List<Complex> withOneMoreFace() {
    boolean[] isFace = new boolean[1 << levels.size()];
    for (int facet : facets) {
      for (int part = facet; part > 0; part = (part - 1) & facet) {
        isFace[part] = true;
      }
    }
    List<Complex> larger = new ArrayList<>();
    for (int set = 1; set < isFace.length; set++) {
      boolean fits = !isFace[set];
      for (int rest = set; rest != 0 && fits; rest &= rest - 1) {
        fits = isFace[set & ~Integer.lowestOneBit(rest)];
      }
      if (fits) {
        List<Integer> faces = new ArrayList<>(facets);
        faces.add(set);
        larger.add(of(levels, faces).canonical());
      }
    }
    return larger;
  }

  /** The facets by their vertices, from 0. */
  public List<List<Integer>> faces() {
    return facets.stream()
        .map(
            facet ->
                IntStream.range(0, levels.size())
                    .filter(v -> (facet >> v & 1) != 0)
                    .boxed()
                    .toList())
        .sorted(
            (one, other) ->
                Arrays.compare(one.toArray(Integer[]::new), other.toArray(Integer[]::new)))
        .toList();
  }

  /** For each vertex, a number that no renaming changes, and that is greater in more facets. */
  private long[] ranks() {
    long[] own = new long[levels.size()];
    long[] ranks = new long[own.length];
    for (int facet : facets) {
      for (int rest = facet; rest != 0; rest &= rest - 1) {
        own[Integer.numberOfTrailingZeros(rest)] +=
            64 + Integer.bitCount(facet) * Integer.bitCount(facet);
      }
    }
    for (int facet : facets) {
      long sum = 0;
      for (int rest = facet; rest != 0; rest &= rest - 1) {
        sum +=
            own[Integer.numberOfTrailingZeros(rest)]
                + levels.get(Integer.numberOfTrailingZeros(rest));
      }
      for (int rest = facet; rest != 0; rest &= rest - 1) {
        ranks[Integer.numberOfTrailingZeros(rest)] += sum * sum;
      }
    }
    for (int v = 0; v < own.length; v++) {
      ranks[v] = own[v] << Integer.SIZE | (ranks[v] & Integer.MAX_VALUE);
    }
    return ranks;
  }

  /** The least among the numberings with falling levels and ranks. */
  @Override
  public Complex canonical() {
    long[] ranks = ranks();
    Comparator<Integer> falling =
        Comparator.<Integer, Integer>comparing(levels::get)
            .thenComparingLong(v -> ranks[v])
            .reversed();
    int[] order =
        IntStream.range(0, ranks.length).boxed().sorted(falling).mapToInt(v -> v).toArray();
    int[] ends = new int[order.length];
    double numberings = 1;
    for (int at = order.length - 1; at >= 0; at--) {
      ends[at] =
          at + 1 < order.length && falling.compare(order[at], order[at + 1]) == 0
              ? ends[at + 1]
              : at + 1;
      numberings *= ends[at] - at;
    }
    int[] least = least(order, ends, numberings > MOST_NUMBERINGS ? order.length : 0);
    return new Complex(
        Arrays.stream(order).mapToObj(levels::get).toList(), Arrays.stream(least).boxed().toList());
  }

  private int[] least(int[] order, int[] ends, int at) {
    if (at == order.length) {
      int[] renamed = new int[facets.size()];
      for (int f = 0; f < renamed.length; f++) {
        int facet = facets.get(f);
        for (int v = 0; v < order.length; v++) {
          renamed[f] |= (facet >> order[v] & 1) << v;
        }
      }
      Arrays.sort(renamed);
      return renamed;
    }
    int[] best = least(order, ends, at + 1);
    for (int other = at + 1; other < ends[at]; other++) {
      int[] swapped = order.clone();
      swapped[at] = order[other];
      swapped[other] = order[at];
      int[] next = least(swapped, ends, at + 1);
      best = Arrays.compare(next, best) < 0 ? next : best;
    }
    return best;
  }

  @Override
  public Optional<List<Skeleton>> minors() {
    List<Complex> minors = new ArrayList<>();
    for (int v = 0; v < levels.size(); v++) {
      int bit = 1 << v;
      minors.add(reduced(v, levels.get(v) - 1, facets));
      minors.add(reduced(v, 1, facets.stream().filter(facet -> (facet & bit) != 0).toList()));
      int around = facets.stream().filter(facet -> (facet & bit) != 0).reduce(0, (a, b) -> a | b);
      for (int w = 0; w < v; w++) {
        int gone = 1 << w;
        if ((around & gone) != 0) {
          minors.add(
              reduced(
                  v,
                  Math.min(levels.get(v), levels.get(w)),
                  facets.stream()
                      .map(facet -> (facet & gone) == 0 ? facet : facet & ~gone | bit)
                      .toList()));
        }
      }
    }
    return Optional.of(
        minors.stream()
            .filter(minor -> !minor.levels.isEmpty())
            .<Skeleton>map(minor -> minor)
            .toList());
  }

  /**
   * With other faces, and another number of levels at one vertex. A vertex with one level or in no
   * face is left out.
   */
  private Complex reduced(int vertex, int count, List<Integer> faces) {
    int used = 0;
    for (int face : faces) {
      used |= face;
    }
    List<Integer> kept = new ArrayList<>();
    int[] renamed = new int[faces.size()];
    for (int v = 0; v < levels.size(); v++) {
      int own = v == vertex ? count : levels.get(v);
      if (own > 1 && (used >> v & 1) != 0) {
        for (int f = 0; f < renamed.length; f++) {
          renamed[f] |= (faces.get(f) >> v & 1) << kept.size();
        }
        kept.add(own);
      }
    }
    return of(kept, Arrays.stream(renamed).boxed().toList());
  }

  /** Its cells, and a little for each vertex. */
  @Override
  public double size() {
    return levels.stream().mapToDouble(count -> count).reduce(1, (a, b) -> a * b)
        + levels.size() / (double) Long.SIZE;
  }

  String shape() {
    return levels.stream().map(String::valueOf).collect(Collectors.joining("x"));
  }

  private String margins() {
    return faces().stream()
        .map(
            face ->
                face.stream()
                    .map(v -> Integer.toString(v + 1))
                    .collect(Collectors.joining(" ", "[", "]")))
        .collect(Collectors.joining(" "));
  }

  /** A binary one is named by its margins alone. */
  @Override
  public SurveyCase asCase() {
    return named((levels.stream().allMatch(count -> count == 2) ? "" : shape() + " ") + margins());
  }

  SurveyCase named(String name) {
    return new SurveyCase(
        name,
        () ->
            "table " + Words.inQuotes(name) + " " + shape() + " {\n  margins " + margins() + "\n}",
        this,
        "");
  }
}
