package org.lacuna.engine.cones.placing;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hull.FacetOrbits;
import org.lacuna.engine.cones.hull.Hull;
import org.lacuna.engine.cones.hull.Stage;
import org.lacuna.engine.cones.partitions.PartitionState;
import org.lacuna.engine.cones.simplex.Candidates;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;

/** What a placing has reached, wherever its hull is held. It makes states, and reports progress. */
final class Placement {
  private final Permutation order;
  private final PointedCone cone;
  private final Candidates candidates;
  private final boolean isWidened;
  private long peak;
  private int sampled;

  /** The cone is in the order of insertion. */
  Placement(Permutation order, PointedCone cone, Candidates candidates, boolean isWidened) {
    this.isWidened = isWidened;
    this.order = order;
    this.cone = cone;
    this.candidates = candidates;
  }

  PointedCone cone() {
    return cone;
  }

  Candidates candidates() {
    return candidates;
  }

  long peak() {
    return peak;
  }

  void restore(PlacingState state, Run run) {
    candidates.restore(state.candidates(), state.simplices(), run);
    peak = state.peakFacets();
  }

  void hold(long facets) {
    peak = Math.max(peak, facets);
  }

  /** So many generators are placed. A step is sampled once, also where its hull moves to disk. */
  void report(int step, long facets, Run run) {
    hold(facets);
    if (step > sampled) {
      sampled = step;
      run.progress().sample(step, facets, candidates.points().size());
    }
    reportAgain(step, run);
  }

  /** In a long step, this lets the estimate of the time left follow. */
  void reportAgain(int step, Run run) {
    run.progress().advance((long) step - cone.dimension(), (long) cone.size() - cone.dimension());
  }

  Supplier<PlacingState> state(Hull hull, List<long[]> searched) {
    return state(hull.stage(), hull.facets().representatives(), searched, Optional.empty());
  }

  Supplier<PlacingState> state(Stage stage, Optional<PartitionState> partitions) {
    return state(stage, List.of(), List.of(), partitions);
  }

  /** A state is put together only if it is asked for. Candidates that come meanwhile do no harm. */
  private Supplier<PlacingState> state(
      Stage stage,
      List<FacetOrbits.Representative> facets,
      List<long[]> searched,
      Optional<PartitionState> partitions) {
    long simplices = candidates.simplices();
    return () ->
        new PlacingState(
            order,
            stage,
            facets.stream().map(FacetOrbits.Representative::values).toList(),
            searched,
            partitions,
            List.copyOf(candidates.points()),
            simplices,
            peak,
            isWidened);
  }
}
