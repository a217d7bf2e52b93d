package org.lacuna.engine.cones.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;

/**
 * The facets of a cone that grows by one generator at a time, by the beneath-beyond method. A facet
 * is its values on all columns, and knows which of the cone's generators lie on it.
 */
final class Boundary {
  private final int dimension;
  private final int words;
  private final BitSet generators = new BitSet();
  private List<Facet> facets = new ArrayList<>();

  /** A facet with the generators on it. */
  record Facet(IntVector values, long[] on) {}

  /**
   * Starts from the first independent generators among some.
   *
   * @param rows the coordinates of all columns, row by row
   */
  Boundary(List<IntVector> rows, BitSet among) {
    this.dimension = rows.size();
    this.words = among.length() / 64 + 1;
    List<IntVector> open = new ArrayList<>(rows);
    List<IntVector> done = new ArrayList<>();
    for (int g = among.nextSetBit(0); !open.isEmpty(); g = among.nextSetBit(g + 1)) {
      int column = g;
      int found = 0;
      while (found < open.size() && open.get(found).signum(g) == 0) {
        found++;
      }
      if (found == open.size()) {
        continue;
      }
      IntVector row = open.remove(found).primitive();
      IntVector pivot = row.signum(g) < 0 ? row.negate() : row;
      UnaryOperator<IntVector> clear =
          other -> other.signum(column) == 0 ? other : other.eliminate(pivot, column);
      open.replaceAll(clear);
      done.replaceAll(clear);
      done.add(pivot);
      generators.set(g);
    }
    done.forEach(values -> facets.add(facet(values)));
  }

  private Facet facet(IntVector values) {
    long[] on = new long[words];
    for (int g = generators.nextSetBit(0); g >= 0; g = generators.nextSetBit(g + 1)) {
      if (values.signum(g) == 0) {
        on[g / 64] |= 1L << g;
      }
    }
    return new Facet(values, on);
  }

  BitSet generators() {
    return (BitSet) generators.clone();
  }

  /** The facets. Those of the first simplex are in the order of the generators opposite them. */
  List<Facet> facets() {
    return facets;
  }

  /**
   * One facet of each orbit among those that a generator sees, under maps that keep it and the
   * cone.
   */
  List<Facet> visible(int generator, List<Permutation> symmetries, Run run) {
    Set<BitSet> seen = new HashSet<>();
    List<Facet> visible = new ArrayList<>();
    for (Facet facet : facets) {
      if (facet.values().signum(generator) >= 0
          || (!symmetries.isEmpty() && seen.contains(BitSet.valueOf(facet.on())))) {
        continue;
      }
      visible.add(facet);
      if (!symmetries.isEmpty()) {
        seen.addAll(
            ListedGroup.orbit(
                BitSet.valueOf(facet.on()),
                symmetries,
                ListedGroup::image,
                Integer.MAX_VALUE,
                run));
      }
    }
    return visible;
  }

  /** Adds a generator, given what {@link #visible} found for it. */
  void add(int generator, List<Facet> visible, List<Permutation> symmetries, Run run) {
    long[][] planes = new long[words][facets.size()];
    for (int f = 0; f < facets.size(); f++) {
      for (int w = 0; w < words; w++) {
        planes[w][f] = facets.get(f).on()[w];
      }
    }
    IntFunction<List<IntVector>> tilt =
        v ->
            Arrays.stream(new Ridges(planes, visible.get(v).on(), dimension).neighbours())
                .mapToObj(facets::get)
                .filter(other -> other.values().signum(generator) > 0)
                .map(other -> visible.get(v).values().eliminate(other.values(), generator))
                .toList();
    Set<IntVector> fresh = new LinkedHashSet<>();
    for (IntVector values :
        facets.size() > 1000
            ? run.flatMap(visible.size(), tilt)
            : IntStream.range(0, visible.size()).mapToObj(tilt).flatMap(List::stream).toList()) {
      if (fresh.add(values) && !symmetries.isEmpty()) {
        fresh.addAll(
            ListedGroup.orbit(values, symmetries, Permutation::pull, Integer.MAX_VALUE, run));
      }
    }
    generators.set(generator);
    List<Facet> next = new ArrayList<>();
    for (Facet facet : facets) {
      if (facet.values().signum(generator) == 0) {
        facet.on()[generator / 64] |= 1L << generator;
      }
      if (facet.values().signum(generator) >= 0) {
        next.add(facet);
      }
    }
    fresh.forEach(values -> next.add(facet(values)));
    facets = next;
  }
}
