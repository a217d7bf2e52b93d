package org.lacuna.engine.cones.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.cones.cone.ExtremeRays;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hull.InsertionOrder;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.SetImages;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/**
 * A pointed cone on its primitive extreme rays, with their degrees. Its symmetries keep those.
 *
 * @param grading positive on the cone
 */
public record GradedCone(PointedCone cone, IntVector grading) {
  public static GradedCone of(LatticeCoordinates coordinates, IntVector grading, Run run) {
    PointedCone given = coordinates.cone();
    List<IntVector> primitive = given.generators().stream().map(IntVector::primitive).toList();
    List<IntVector> rays =
        ExtremeRays.count(coordinates, run) == given.size()
            ? primitive
            : ExtremeRays.of(given, run);
    List<Permutation> symmetries = new ArrayList<>();
    for (Permutation symmetry : given.symmetries()) {
      Permutation onRays =
          Permutation.of(
              rays.size(),
              r -> rays.indexOf(primitive.get(symmetry.apply(primitive.indexOf(rays.get(r))))));
      if (onRays.pull(grading.valuesOf(rays)).equals(grading.valuesOf(rays))) {
        symmetries.add(onRays);
      }
    }
    return new GradedCone(new PointedCone(given.dimension(), rays, symmetries), grading);
  }

  IntVector degrees() {
    return grading.valuesOf(cone.generators());
  }

  /** In the order in which the hull stays small. */
  GradedCone ordered(Run run) {
    return new GradedCone(cone.reordered(InsertionOrder.of(cone, Tuning.DEFAULT, run)), grading);
  }

  /** Nothing if there is no group, or if it is on too many generators to pay. */
  Optional<SetImages> images(Run run) {
    return cone.symmetries().isEmpty() || cone.size() > 1024
        ? Optional.empty()
        : Optional.of(new SetImages(cone.group(run)));
  }
}
