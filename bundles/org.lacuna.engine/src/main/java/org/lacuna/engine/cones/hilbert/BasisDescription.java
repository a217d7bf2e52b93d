package org.lacuna.engine.cones.hilbert;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lacuna.engine.cones.cone.ColumnWeights;
import org.lacuna.engine.cones.cone.ExtremeRays;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.Run;

/**
 * Puts the orbits that a method has found into the user's terms: sorted, and each hole with
 * weights.
 */
record BasisDescription(LatticeCoordinates coordinates, PointOrbits orbits, Run run) {
  private static final Comparator<HilbertBasis.Orbit> ORDER =
      Comparator.comparing((HilbertBasis.Orbit orbit) -> orbit.degree().orElse(BigInteger.ZERO))
          .thenComparing(HilbertBasis.Orbit::size)
          .thenComparing(HilbertBasis.Orbit::representative);

  /**
   * Neighbours in the sorted list share a simplex, in runs of this length. So the weights depend on
   * the list alone.
   */
  private static final int WARM_STARTS = 256;

  HilbertBasis of(List<PointOrbits.PointOrbit> found, HilbertBasis.Effort effort) {
    run.progress().phase("Describing orbits");
    List<HilbertBasis.Orbit> sorted = run.map(found.size(), i -> inUserTerms(found.get(i)));
    sorted.sort(ORDER);
    boolean hasHoles = !found.stream().allMatch(orbit -> orbits.isGenerator(orbit.least()));
    return new HilbertBasis(
        coordinates.lattice().rank(),
        ExtremeRays.count(coordinates, run),
        orbits.groupOrder(),
        hasHoles ? withWeights(sorted) : sorted,
        coordinates.lines().basis(),
        coordinates.missingUnit(),
        effort);
  }

  private HilbertBasis.Orbit inUserTerms(PointOrbits.PointOrbit orbit) {
    return new HilbertBasis.Orbit(
        coordinates.toUser(orbit.least()),
        coordinates.degree(orbit.least()),
        orbit.size(),
        Optional.empty());
  }

  private List<HilbertBasis.Orbit> withWeights(List<HilbertBasis.Orbit> sorted) {
    ColumnWeights weights = new ColumnWeights(coordinates, run);
    return run.flatMap(
        Math.floorDiv(sorted.size() + WARM_STARTS - 1, WARM_STARTS),
        part -> {
          int end = Math.min(sorted.size(), (part + 1) * WARM_STARTS);
          return weighed(sorted.subList(part * WARM_STARTS, end), weights.warm());
        });
  }

  private List<HilbertBasis.Orbit> weighed(
      List<HilbertBasis.Orbit> part, Function<IntVector, RationalVector> solver) {
    List<HilbertBasis.Orbit> weighed = new ArrayList<>();
    for (HilbertBasis.Orbit orbit : part) {
      IntVector vector = orbit.representative();
      boolean isHole = !orbits.isGenerator(coordinates.fromUser(vector));
      weighed.add(
          isHole
              ? new HilbertBasis.Orbit(
                  vector, orbit.degree(), orbit.size(), Optional.of(solver.apply(vector)))
              : orbit);
    }
    return weighed;
  }
}
