package org.lacuna.engine.cones.partitions;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hull.HullSymmetry;
import org.lacuna.engine.cones.hull.OrbitStep;
import org.lacuna.engine.cones.hull.Stage;
import org.lacuna.engine.cones.hull.SuffixCover;
import org.lacuna.engine.cones.pyramid.Pyramids;
import org.lacuna.engine.cones.pyramid.Searched;
import org.lacuna.engine.cones.reduction.Thinning;
import org.lacuna.engine.cones.simplex.Candidates;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/**
 * What stays the same throughout a placing on partitions.
 *
 * @param id tells this placing's values on a machine from another's
 * @param skipsTopLevel whether top-level pyramids of height 1 are left out
 * @param skipsNested whether nested ones are
 */
public record PlacingJob(
    long id,
    PointedCone cone,
    Tuning tuning,
    boolean skipsTopLevel,
    boolean skipsNested,
    Thinning thinning)
    implements Serializable {
  /** Covers and tests for pruning are large and quickly made, so each machine makes its own. */
  OrbitStep step(Stage stage, Run run) {
    HullSymmetry savings =
        run.onMachine(
            id,
            HullSymmetry.class,
            own -> new HullSymmetry(cone, stage.symmetrySince(), tuning, true, own));
    return run.onMachine(
        List.of(id, stage.step()),
        OrbitStep.class,
        own -> new OrbitStep(cone, stage, savings, skipsTopLevel, own));
  }

  /** The candidates of some top-level pyramids, without most of the reducible ones. */
  Pyramids.Found search(List<long[]> pyramids, @Nullable SuffixCover cover, Run run) {
    Candidates candidates = new Candidates(candidate -> {});
    new Pyramids(cone, cover, skipsNested, tuning, pyramids, true)
        .searchHere(
            candidates, run.inRun(id, Searched.class, () -> new Searched(cone, tuning, run)), run);
    return new Pyramids.Found(
        thinning.of(List.copyOf(candidates.points()), run), candidates.simplices());
  }
}
