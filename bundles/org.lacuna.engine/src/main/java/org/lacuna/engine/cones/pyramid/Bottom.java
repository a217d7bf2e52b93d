package org.lacuna.engine.cones.pyramid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hull.Hull;
import org.lacuna.engine.cones.hull.InsertionOrder;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * The bottom of a cone: the bounded facets of the convex hull of its generators and all that lies
 * above them. The cones over these cover the cone, and no subdivision on the same generators has
 * less volume (Bruns, Ichim and Söger).
 */
final class Bottom {
  private static final int MOST_FACETS = 50_000;

  private Bottom() {}

  /**
   * The generators on each such facet. With every generator lifted to height 1, they are those of
   * the upper facets. If the hull grows large, the later generators are left out, so the first ones
   * must span the cone.
   */
  static List<long[]> cells(PointedCone cone, Run run) {
    int size = cone.size();
    List<IntVector> lifted =
        new ArrayList<>(List.of(IntVector.unit(cone.dimension() + 1, cone.dimension()).negate()));
    for (IntVector generator : cone.generators()) {
      lifted.add(generator.concat(IntVector.of(1)));
    }
    PointedCone roof = new PointedCone(cone.dimension() + 1, lifted, List.of());
    Permutation order = InsertionOrder.of(roof, Tuning.DEFAULT, run);
    Hull hull = new Hull(roof.reordered(order), Tuning.DEFAULT, false, run);
    while (hull.step() <= size && hull.facets().size() < MOST_FACETS) {
      hull.advance();
    }
    Permutation back = order.inverse();
    List<long[]> cells = new ArrayList<>();
    for (int f = 0; f < hull.facets().size(); f++) {
      IntVector values = back.pull(hull.facets().values(f));
      if (values.signum(0) > 0) {
        cells.add(
            Bits.of(
                size,
                IntStream.range(0, size)
                    .filter(g -> back.apply(g + 1) < hull.step() && values.signum(g + 1) == 0)
                    .toArray()));
      }
    }
    return cells;
  }
}
