package org.lacuna.engine.cones.cone;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

/** The gradings that Normaliz gives a cone which has none. They are forms on lattice points. */
public final class ImplicitGrading {
  private ImplicitGrading() {}

  /** The form that is 1 on the primitive vector of every extreme ray, if there is one. */
  public static Optional<IntVector> onRays(PointedCone cone, Run run) {
    List<IntVector> all = cone.generators().stream().map(IntVector::primitive).toList();
    return unitOn(all, cone.dimension())
        .or(() -> unitOn(ExtremeRays.of(cone, run), cone.dimension()));
  }

  private static Optional<IntVector> unitOn(List<IntVector> rays, int dimension) {
    return new PointedCone(dimension, rays, List.of())
        .grading()
        .filter(form -> rays.isEmpty() || form.dot(rays.get(0)).equals(BigInteger.ONE));
  }

  /** The sum of the lattice heights over the facets, if the cone is simplicial. */
  public static Optional<IntVector> byFacets(PointedCone cone, Run run) {
    List<IntVector> rays = ExtremeRays.of(cone, run);
    if (rays.size() > cone.dimension()) {
      return Optional.empty();
    }
    IntVector sum = IntVector.zero(cone.dimension());
    for (IntVector facet : DualBasis.of(rays, cone.dimension()).forms()) {
      sum = sum.plus(facet.primitive());
    }
    return Optional.of(sum);
  }
}
