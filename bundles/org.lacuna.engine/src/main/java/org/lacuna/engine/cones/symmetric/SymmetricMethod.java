package org.lacuna.engine.cones.symmetric;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;

/**
 * The first approach from start to end: candidates by subdivision, then their orbits, reduced by
 * comparing values on the cone's facets. It lists every element, so it suits bases that fit in
 * memory.
 */
public final class SymmetricMethod {
  private static final int SMALL_GROUP = 1000;
  private static final int SUSPECTS = 512;

  private final List<IntVector> facets;
  private final IntVector height;
  private final NavigableMap<BigInteger, List<IntVector>> basis = new TreeMap<>();
  private final Deque<IntVector> suspects = new ArrayDeque<>();

  /** Every element of the Hilbert basis, and what it took. */
  public record Found(Set<IntVector> elements, long simplices, long candidates, long peakFacets) {}

  private SymmetricMethod(List<IntVector> facets) {
    this.facets = facets;
    // The sum of all primitive facet forms is positive on the cone, and every symmetry keeps it.
    this.height = facets.stream().reduce(IntVector::plus).orElseThrow();
  }

  /** The generators are distinct and span a pointed cone of full dimension in Z^d. */
  public static Found hilbertBasis(
      List<IntVector> generators, List<Permutation> symmetries, int dimension, Run run) {
    if (dimension == 0) {
      return new Found(Set.of(), 0, 0, 0);
    }
    run.progress().phase("Subdividing");
    SuccessiveSubdivision subdivision =
        new SuccessiveSubdivision(generators, symmetries, dimension, run);
    List<Boundary.Facet> boundary = subdivision.subdivide().facets();
    run.progress().phase("Reducing candidates");
    BasisCoordinates coefficients = subdivision.coefficients();
    SymmetricMethod method =
        new SymmetricMethod(
            run.map(boundary.size(), f -> coefficients.form(boundary.get(f).values()).primitive()));
    boolean smallGroup =
        !subdivision.candidates().isEmpty() && subdivision.group().order() <= SMALL_GROUP;
    List<IntVector> open =
        Stream.concat(generators.stream(), subdivision.candidates().stream())
            .sorted(Comparator.comparing(method.height::dot))
            .toList();
    Set<IntVector> settled = new HashSet<>();
    for (int i = 0; i < open.size(); i++) {
      run.poll();
      IntVector point = open.get(i);
      if (settled.contains(point)) {
        continue;
      }
      run.progress().advance(i, open.size());
      boolean reducible = method.isReducible(point);
      List<IntVector> orbit =
          reducible && !smallGroup
              ? List.of(point)
              : ListedGroup.orbit(
                  point,
                  symmetries,
                  coefficients::image,
                  reducible ? SMALL_GROUP : Integer.MAX_VALUE,
                  run);
      settled.addAll(orbit);
      if (!reducible) {
        method
            .basis
            .computeIfAbsent(method.height.dot(point), h -> new ArrayList<>())
            .addAll(orbit);
      }
    }
    return new Found(
        method.basis.values().stream().flatMap(List::stream).collect(Collectors.toSet()),
        subdivision.simplices(),
        subdivision.candidates().size(),
        subdivision.peakFacets());
  }

  private boolean isReducible(IntVector point) {
    return basis.headMap(height.dot(point).shiftRight(1), true).values().stream()
        .flatMap(List::stream)
        .anyMatch(summand -> contains(point.minus(summand)));
  }

  /** Facets that were violated lately are tried first. */
  private boolean contains(IntVector point) {
    for (IntVector facet : suspects) {
      if (facet.dot(point).signum() < 0) {
        return false;
      }
    }
    for (IntVector facet : facets) {
      if (facet.dot(point).signum() < 0) {
        suspects.addFirst(facet);
        if (suspects.size() > SUSPECTS) {
          suspects.removeLast();
        }
        return false;
      }
    }
    return true;
  }
}
