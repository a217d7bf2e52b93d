package org.lacuna.engine.placing;

import java.util.List;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.group.Permutation;
import org.lacuna.engine.hull.Hull;

/**
 * All that is needed to go on with a placing before a step.
 *
 * @param order the order of insertion
 * @param symmetrySince the step from which the group has been in use, or -1
 * @param group generators of the group that the facets are closed under
 * @param facets the values of one facet of each orbit
 * @param candidates at least those of the earlier steps, in lattice coordinates
 */
public record PlacingState(
    Permutation order,
    int step,
    int symmetrySince,
    boolean pruned,
    List<Permutation> group,
    List<IntVector> facets,
    List<IntVector> candidates,
    long simplices,
    long peakFacets) {
  PlacingState(
      Permutation order,
      Hull.State hull,
      List<IntVector> candidates,
      long simplices,
      long peakFacets) {
    this(
        order,
        hull.step(),
        hull.symmetrySince(),
        hull.pruned(),
        hull.group(),
        hull.facets(),
        candidates,
        simplices,
        peakFacets);
  }

  Hull.State hull() {
    return new Hull.State(step, symmetrySince, pruned, group, facets);
  }
}
