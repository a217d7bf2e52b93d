package org.lacuna.engine.cones.placing;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hull.HullSymmetry;
import org.lacuna.engine.cones.hull.Stage;
import org.lacuna.engine.cones.partitions.Advancing;
import org.lacuna.engine.cones.partitions.FacetFolder;
import org.lacuna.engine.cones.partitions.PartitionState;
import org.lacuna.engine.cones.partitions.Partitions;
import org.lacuna.engine.cones.partitions.PlacingJob;
import org.lacuna.engine.cones.partitions.Sorting;
import org.lacuna.engine.foundations.run.Rounds;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * The steps of a placing whose hull is in files. This class holds no facet: it hands out units of
 * work, notes which are done, and removes files once no checkpoint needs them.
 */
final class PartitionedPlacing {
  private final PlacingJob job;
  private final FacetFolder folder;
  private final Placement placement;
  private final Checkpoints checkpoints;
  private final Run run;
  private Stage stage;
  private PartitionState state;

  PartitionedPlacing(
      PlacingJob job,
      FacetFolder folder,
      Placement placement,
      Stage stage,
      PartitionState state,
      Checkpoints checkpoints,
      Run run) {
    this.job = job;
    this.folder = folder;
    this.placement = placement;
    this.stage = stage;
    this.state = state;
    this.checkpoints = checkpoints;
    this.run = run;
  }

  /**
   * Places the generators that are left, until the candidates are enough. The units are done by
   * {@code workers}.
   */
  void finish(BooleanSupplier enough, Run workers) {
    PointedCone cone = job.cone();
    boolean isNeeded = folder.isKept();
    try {
      HullSymmetry groups = new HullSymmetry(cone, stage.symmetrySince(), job.tuning(), false, run);
      while (!enough.getAsBoolean() && stage.step() < cone.size()) {
        if (state.outputs() == 0 && checkpoints.save(snapshot())) {
          folder.keepOnly(stage.step(), state);
        }
        if (state.sorted()) {
          advance(groups.next(stage, cone, run), workers);
        } else {
          sort(workers);
        }
      }
      if (stage.step() == cone.size()) {
        placement.report(stage.step(), 0, run);
        isNeeded = !checkpoints.save(placement.state(stage.withPruning(), Optional.empty()));
      }
    } finally {
      run.forget();
      if (!isNeeded) {
        folder.discard();
      }
    }
  }

  private void sort(Run workers) {
    if (state.outputs() == 0) {
      plan(Sorting.partitions(folder, stage.step(), state.inputs(), workers));
    }
    Sorting sorting = new Sorting(job, folder, stage, state.inputs(), state.outputs());
    Rounds.distribute(
        sorting, 0, sorting.size(), state.done(), written -> {}, this::pause, workers);
    state = PartitionState.reading(true, sorting.size());
  }

  private void advance(Stage next, Run workers) {
    int count = state.inputs();
    Partitions partitions =
        new Partitions(folder, stage.step(), count, Bits.words(job.cone().size()));
    placement.report(stage.step(), partitions.facets(), run);
    // A run that resumes with less memory needs more slabs, and so starts this half again.
    int slabs =
        next.step() == job.cone().size()
            ? 1
            : partitions.slabs(workers.distributor().memory(workers));
    if (state.outputs() < slabs * count) {
      plan(slabs * count);
    }
    Advancing advancing = new Advancing(job, partitions, state.outputs() / count, stage, next);
    for (int from = 0; from < advancing.size(); from += count) {
      Rounds.distribute(
          advancing, from, from + count, state.done(), this::take, this::pause, workers);
      pause();
    }
    stage = stage.pruned() ? next.withPruning() : next;
    state = PartitionState.reading(false, advancing.size());
  }

  private void plan(int units) {
    state = new PartitionState(state.sorted(), state.inputs(), units, new BitSet());
  }

  private void take(Advancing.Done done) {
    done.found().addTo(placement.candidates());
    if (done.pruned()) {
      stage = stage.withPruning();
    }
  }

  private void pause() {
    checkpoints.offer(snapshot());
    placement.reportAgain(stage.step(), run);
  }

  private Supplier<PlacingState> snapshot() {
    return placement.state(
        stage,
        Optional.of(
            new PartitionState(
                state.sorted(), state.inputs(), state.outputs(), (BitSet) state.done().clone())));
  }
}
