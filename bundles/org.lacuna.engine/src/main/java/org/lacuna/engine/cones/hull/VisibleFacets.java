package org.lacuna.engine.cones.hull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetTable;

/**
 * Finds the pyramids that a step has to search.
 *
 * @param cover the step's covering test, once the group is in use
 */
record VisibleFacets(
    PointedCone cone,
    int step,
    StepSymmetry symmetry,
    @Nullable SuffixCover cover,
    boolean skipsUnitHeight) {
  /**
   * The images of a facet that the step's generator sees and that nothing covers, as sets off them.
   */
  List<long[]> imagesOf(IntVector values, long[] off) {
    List<long[]> bases = new ArrayList<>(0);
    for (Transporter transporter : symmetry.transporters()) {
      int target = transporter.target();
      if (values.signum(target) >= 0 || (skipsUnitHeight && cone.hasUnitHeight(values, target))) {
        continue;
      }
      long[] image = transporter.apply(off);
      if (cover == null
          || !cover.covers(Bits.union(image, Bits.range(cone.size(), step + 1, cone.size())))) {
        bases.add(image);
      }
    }
    return bases;
  }

  /** The generators of the pyramids over some bases, one of each orbit that is not searched yet. */
  List<long[]> pyramids(List<long[]> bases, List<long[]> searched, Run run) {
    SetTable seen = new SetTable(Bits.words(cone.size()));
    long[] placed = Bits.range(cone.size(), 0, step + 1);
    for (long[] pyramid : searched) {
      symmetry.fixing().addOrbit(Bits.minus(placed, pyramid), seen, run);
    }
    boolean areDistinct = searched.isEmpty() && (symmetry.isTrivial() || bases.size() == 1);
    List<long[]> pyramids = new ArrayList<>();
    for (long[] off : bases) {
      if (areDistinct || symmetry.fixing().addOrbit(off, seen, run)) {
        pyramids.add(Bits.minus(placed, off));
      }
    }
    return pyramids;
  }
}
