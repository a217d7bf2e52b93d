package org.lacuna.engine.cones.partitions;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.cones.hull.OrbitStep;
import org.lacuna.engine.cones.hull.PairSearch;
import org.lacuna.engine.cones.hull.Stage;
import org.lacuna.engine.cones.pyramid.Pyramids;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Batch;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.SetList;

/**
 * The second half of a step, as units of work. Each takes one partition's representatives, finds
 * their neighbours in one slab, and writes the seeds of the next hull. Those of the first slab also
 * search the pyramids.
 */
public record Advancing(PlacingJob job, Partitions partitions, int slabs, Stage stage, Stage next)
    implements Batch<Advancing.Done> {
  /** What a unit has found, and whether it may have dropped facets. */
  public record Done(Pyramids.Found found, boolean pruned) implements Serializable {}

  @Override
  public int size() {
    return slabs * partitions.count();
  }

  @Override
  public Done compute(int index, Run run) {
    int slab = index / partitions.count();
    OrbitStep step = job.step(stage, run);
    // Nothing would use the facets after the last step.
    PairSearch pairs =
        next.step() == job.cone().size()
            ? null
            : run.onMachine(
                List.of(job.id(), stage.step(), slab),
                PairSearch.class,
                own -> partitions.search(slab, slabs, step, own));
    SetList orbits = partitions.representatives(index % partitions.count(), run);
    SetList seeds = new SetList(orbits.words(), orbits.size());
    List<long[]> pyramids = new ArrayList<>();
    for (int orbit = 0; orbit < orbits.size(); orbit++) {
      run.poll();
      long[] off = orbits.get(orbit);
      IntVector values = step.values(off);
      if (slab == 0) {
        pyramids.addAll(step.pyramids(values, off, run));
      }
      if (pairs != null) {
        step.addDescendants(values, off, pairs, slab == 0, seeds, run);
      }
    }
    if (pairs != null) {
      partitions.folder().writeSeeds(next, index, size(), seeds, job.cone(), run);
    }
    return new Done(job.search(pyramids, step.cover(), run), step.prunes());
  }

  @Override
  public String name() {
    return "neighbours";
  }

  @Override
  public boolean needsRoom() {
    return true;
  }
}
