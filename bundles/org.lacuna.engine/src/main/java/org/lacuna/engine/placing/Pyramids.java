package org.lacuna.engine.placing;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.run.Batch;
import org.lacuna.engine.run.Run;

/**
 * The top-level pyramids of one step, as units of work.
 *
 * @param cover the step's covering test, if nested pyramids are to be put to it
 * @param skipsUnitHeight whether nested pyramids of height 1 are left out
 * @param generators each pyramid's generators, of which the last is its apex if there are apexes
 */
record Pyramids(
    PointedCone cone,
    @Nullable SuffixCover cover,
    boolean skipsUnitHeight,
    List<long[]> generators,
    boolean haveApexes)
    implements Batch<Pyramids.Yield> {
  /** What one pyramid gave. */
  record Yield(List<IntVector> candidates, long simplices) implements Serializable {}

  @Override
  public int size() {
    return generators.size();
  }

  @Override
  public Yield compute(int index, Run run) {
    Harvest harvest = new Harvest(candidate -> {});
    new Pyramid(
            new Pyramid.Context(cone, cover, skipsUnitHeight, harvest, run), generators.get(index))
        .search(haveApexes);
    return new Yield(List.copyOf(harvest.candidates()), harvest.simplices());
  }

  @Override
  public String name() {
    return "pyramids";
  }

  void searchInto(Harvest harvest, Run run) {
    for (Yield found : run.distribute(this)) {
      found.candidates().forEach(harvest::add);
      harvest.countSimplices(found.simplices());
    }
  }
}
