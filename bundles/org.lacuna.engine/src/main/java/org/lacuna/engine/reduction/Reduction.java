package org.lacuna.engine.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.LatticeCoordinates;
import org.lacuna.engine.cone.PointOrbits;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.run.Run;

/**
 * Keeps the irreducible candidates, one for each orbit.
 *
 * <p>A reducible x is a sum of basis elements, and the lightest has at most half its weight. So
 * points are taken in ascending weight, and all that weigh less than twice the lightest open one
 * can be tested at once.
 */
public final class Reduction {
  static final BigInteger SMALL_GROUP = BigInteger.valueOf(2000);

  private Reduction() {}

  /**
   * @param candidates with the generators, an image of every basis element
   * @param facets all facets of the cone, if they are known and few
   */
  public static List<PointOrbits.PointOrbit> irreducible(
      LatticeCoordinates coordinates,
      PointOrbits orbits,
      Collection<IntVector> candidates,
      Optional<List<IntVector>> facets,
      boolean narrowFirst,
      Run run) {
    PointedCone cone = coordinates.cone();
    boolean byFacets = facets.isPresent() && orbits.groupOrder().compareTo(SMALL_GROUP) <= 0;
    Summands summands =
        byFacets
            ? new SummandsByFacets(facets.get(), coordinates.weight(), orbits, run)
            : new SummandsByMembership(
                coordinates,
                orbits,
                narrowFirst && !candidates.isEmpty() ? NarrowSimplex.of(cone) : Optional.empty(),
                run);
    List<IntVector> points = new ArrayList<>(cone.generators());
    points.addAll(candidates);
    return inBands(points, coordinates.weight(), summands, run);
  }

  private static List<PointOrbits.PointOrbit> inBands(
      List<IntVector> points, IntVector weight, Summands summands, Run run) {
    Map<BigInteger, List<IntVector>> byWeight = new HashMap<>();
    for (IntVector point : points) {
      byWeight.computeIfAbsent(weight.dot(point), key -> new ArrayList<>()).add(point);
    }
    NavigableMap<BigInteger, List<IntVector>> open = new TreeMap<>(byWeight);
    List<PointOrbits.PointOrbit> basis = new ArrayList<>();

    long done = 0;
    while (!open.isEmpty()) {
      Map<BigInteger, List<IntVector>> band = open.headMap(open.firstKey().shiftLeft(1));
      List<IntVector> ascending = new ArrayList<>();
      band.values().forEach(ascending::addAll);
      band.clear();
      List<PointOrbits.PointOrbit> found = summands.irreducible(ascending);
      for (PointOrbits.PointOrbit orbit : found) {
        BigInteger own = weight.dot(orbit.least());
        if (open.isEmpty() || own.shiftLeft(1).compareTo(open.lastKey()) > 0) {
          break;
        }
        summands.add(orbit, own);
      }
      basis.addAll(found);
      done += ascending.size();
      run.progress().advance(done, points.size());
    }
    return basis;
  }
}
