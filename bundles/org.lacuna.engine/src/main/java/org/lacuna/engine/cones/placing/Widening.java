package org.lacuna.engine.cones.placing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lacuna.engine.cones.cone.FullGroup;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.reduction.Thinning;
import org.lacuna.engine.cones.simplex.Candidates;
import org.lacuna.engine.foundations.arith.DegreeBound;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;

/**
 * A placing that goes on under the cone's full group, since its state does not say which group it
 * began with.
 *
 * <p>Whatever was skipped or dropped under a subgroup may be under the full group too. So the
 * placing ends with an image of every basis element under the full group, and the candidates' whole
 * orbits hold the elements themselves.
 */
record Widening(PointedCone wide, Thinning thinning) {
  /** With more generators, a placing uses its group for nothing before its hull does. */
  private static final int MOST_WITH_SYMMETRIC_CORES = 1024;

  /** Nothing if the cone's own group will do. */
  static Optional<Widening> of(PointedCone cone, PlacingState state, Thinning thinning, Run run) {
    if (cone.size() > MOST_WITH_SYMMETRIC_CORES && state.stage().symmetrySince() < 0) {
      return Optional.empty();
    }
    DegreeBound bound = thinning.bound();
    IntVector kept = bound == null ? IntVector.zero(cone.dimension()) : bound.grading();
    PointedCone wide =
        new PointedCone(cone.dimension(), cone.generators(), FullGroup.of(cone, kept, run));
    return wide.group(run).order().equals(cone.group(run).order())
        ? Optional.empty()
        : Optional.of(new Widening(wide, thinning));
  }

  /** Adds the orbits of those candidates that may be irreducible. */
  void addImages(Candidates candidates, Run run) {
    List<IntVector> points = new ArrayList<>(thinning.of(List.copyOf(candidates.points()), run));
    Set<IntVector> seen = new HashSet<>(points);
    for (int i = 0; i < points.size(); i++) {
      run.poll();
      RationalVector weights = wide.inFirstSimplex(points.get(i));
      for (Permutation symmetry : wide.symmetries()) {
        List<IntVector> simplex = new ArrayList<>();
        for (int generator : wide.tableau().basis()) {
          simplex.add(wide.generators().get(symmetry.apply(generator)));
        }
        IntVector image =
            weights
                .numerators()
                .combination(simplex, wide.dimension())
                .divide(weights.denominator());
        if (seen.add(image)) {
          points.add(image);
        }
      }
    }
    points.forEach(candidates::add);
  }
}
