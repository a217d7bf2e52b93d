package org.lacuna.engine.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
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
  private static final BigInteger SMALL_GROUP = BigInteger.valueOf(2000);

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
    boolean smallGroup = orbits.groupOrder().compareTo(SMALL_GROUP) <= 0;
    Summands summands =
        facets.isPresent() && smallGroup
            ? new SummandsByFacets(facets.get(), cone.dimension(), orbits)
            : new SummandsByMembership(cone, orbits, run);
    Optional<NarrowSimplex> narrow =
        narrowFirst && summands instanceof SummandsByMembership && !candidates.isEmpty()
            ? NarrowSimplex.of(cone)
            : Optional.empty();
    NavigableMap<BigInteger, List<IntVector>> open = new TreeMap<>();
    Stream.concat(cone.generators().stream(), candidates.stream())
        .forEach(
            x -> open.computeIfAbsent(coordinates.weight().dot(x), w -> new ArrayList<>()).add(x));
    long total = (long) cone.size() + candidates.size();
    LongAdder done = new LongAdder();
    List<PointOrbits.PointOrbit> basis = new ArrayList<>();
    while (!open.isEmpty()) {
      BigInteger lightest =
          basis.isEmpty() ? BigInteger.ZERO : coordinates.weight().dot(basis.get(0).least());
      Map<BigInteger, List<IntVector>> band = open.headMap(open.firstKey().shiftLeft(1));
      List<IntVector> points = band.values().stream().flatMap(List::stream).toList();
      band.clear();
      IntUnaryOperator first =
          narrow
              .map(simplex -> new FirstTests(simplex, points).verdicts(run))
              .orElse(i -> FirstTests.UNKNOWN);
      // A least image costs more than a first test, which few points survive.
      List<IntVector> survivors =
          run
              .flatMap(
                  points.size(),
                  i -> {
                    done.increment();
                    if (i % 256 == 0) {
                      run.progress().advance(done.sum(), total);
                    }
                    IntVector point = points.get(i);
                    boolean reducible =
                        !orbits.isGenerator(point)
                            && (first.applyAsInt(i) == FirstTests.REDUCIBLE
                                || (first.applyAsInt(i) == FirstTests.UNKNOWN
                                    && !smallGroup
                                    && summands.reduce(point, lightest)));
                    return reducible
                        ? List.of()
                        : List.of(smallGroup ? point : orbits.canonical(point));
                  })
              .stream()
              .distinct()
              .toList();
      List<PointOrbits.PointOrbit> distinct =
          run.map(survivors.size(), i -> orbits.orbitOf(survivors.get(i))).stream()
              .distinct()
              .toList();
      List<PointOrbits.PointOrbit> found =
          run.flatMap(
              distinct.size(),
              i -> {
                IntVector point = distinct.get(i).least();
                return summands.reduce(point, coordinates.weight().dot(point).shiftRight(1))
                    ? List.of()
                    : List.of(distinct.get(i));
              });
      found.sort(Comparator.comparing(orbit -> coordinates.weight().dot(orbit.least())));
      if (!open.isEmpty()) {
        found.forEach(orbit -> summands.add(orbit, coordinates.weight().dot(orbit.least())));
      }
      basis.addAll(found);
    }
    return basis;
  }
}
