package org.lacuna.engine.cones.reduction;

import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.foundations.arith.DegreeBound;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

/**
 * The part of the reduction that needs no other candidate, so that it can be done where they are
 * found: a point goes if a generator can be taken from it, and one point stands for its orbit.
 *
 * @param bound the degrees that are wanted
 */
public record Thinning(Cone source, @Nullable DegreeBound bound) implements Serializable {
  /**
   * With the generators, the result has an image of each wanted irreducible one among the points.
   */
  public List<IntVector> of(List<IntVector> points, Run run) {
    if (points.isEmpty()) {
      return List.of();
    }
    Prepared prepared = Prepared.of(source, run);
    Optional<NarrowSimplex> narrow = prepared.narrow();
    List<IntVector> left =
        run.filter(
            points,
            i ->
                (bound == null || bound.admits(points.get(i)))
                    && !narrow
                        .flatMap(simplex -> simplex.holdsAGenerator(points.get(i)))
                        .orElse(false));
    PointOrbits orbits = prepared.orbits();
    return List.copyOf(
        new LinkedHashSet<>(
            run.map(
                left.size(),
                i ->
                    Reduction.hasSmallGroup(orbits)
                        ? orbits.orbitOf(left.get(i)).least()
                        : orbits.canonical(left.get(i)))));
  }
}
