package org.lacuna.engine.cones.partitions;

import java.util.List;
import org.lacuna.engine.cones.hull.FacetSorter;
import org.lacuna.engine.cones.hull.Stage;
import org.lacuna.engine.foundations.run.Batch;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetList;

/**
 * The first half of a step, as units of work. Each takes some sections of every file of seeds,
 * which hold whole orbits' seeds, and writes those orbits as a partition.
 */
public record Sorting(PlacingJob job, FacetFolder folder, Stage stage, int inputs, int size)
    implements Batch<Boolean> {
  private static final int SEEDS = 4000;
  private static final int FEWEST = 32;
  private static final int UNITS_PER_CORE = 4;

  /** A number of partitions that keeps units short, and every core busy. */
  public static int partitions(FacetFolder folder, int step, int inputs, Run run) {
    long seeds = 0;
    for (int i = 0; i < inputs; i++) {
      try (SetFile file = folder.seeds(step, i, inputs)) {
        seeds += file.tally();
      }
    }
    long fewest =
        Math.max(run.budget(FEWEST), (long) UNITS_PER_CORE * run.distributor().cores(run));
    return (int) Math.min(FacetFolder.BUCKETS, Math.max(fewest, seeds / SEEDS));
  }

  @Override
  public Boolean compute(int index, Run run) {
    SetList seeds = new SetList(Bits.words(job.cone().size()), 0);
    for (int i = 0; i < inputs; i++) {
      try (SetFile file = folder.seeds(stage.step(), i, inputs)) {
        file.read(
            index * FacetFolder.BUCKETS / size,
            (index + 1) * FacetFolder.BUCKETS / size,
            seeds,
            run);
      }
    }
    FacetSorter sorter =
        run.onMachine(
            List.of(job.id(), stage.step()),
            FacetSorter.class,
            own -> new FacetSorter(job.cone(), stage, own));
    folder.writePartition(stage.step(), index, size, sorter.sort(seeds, run), run);
    return true;
  }

  @Override
  public String name() {
    return "orbits";
  }

  @Override
  public boolean needsRoom() {
    return true;
  }
}
