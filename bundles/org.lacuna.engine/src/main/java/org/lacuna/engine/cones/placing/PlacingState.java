package org.lacuna.engine.cones.placing;

import java.util.List;
import java.util.Optional;
import org.lacuna.engine.cones.hull.Stage;
import org.lacuna.engine.cones.partitions.PartitionState;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;

/**
 * All that is needed to go on with a placing, before a step or inside it.
 *
 * @param order the order of insertion
 * @param facets the values of one facet of each orbit, unless the hull is in files
 * @param searched the generators of this step's pyramids that are done, likewise
 * @param partitions how far the step has come, if the hull is in files
 * @param candidates at least those of the pyramids that are done, in lattice coordinates
 * @param underAnyGroup whether symmetries that the cone now lacks may have spared work
 */
public record PlacingState(
    Permutation order,
    Stage stage,
    List<IntVector> facets,
    List<long[]> searched,
    Optional<PartitionState> partitions,
    List<IntVector> candidates,
    long simplices,
    long peakFacets,
    boolean underAnyGroup) {

  /**
   * This state, if the group that it was reached with is not known. The seeds that a step on disk
   * has written are filed by that group, so it writes them again.
   */
  public PlacingState withUnknownGroup() {
    return new PlacingState(
        order,
        stage,
        facets,
        searched,
        partitions.map(
            files -> files.sorted() ? PartitionState.reading(true, files.inputs()) : files),
        candidates,
        simplices,
        peakFacets,
        true);
  }
}
