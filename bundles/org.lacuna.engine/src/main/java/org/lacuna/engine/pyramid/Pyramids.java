package org.lacuna.engine.pyramid;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.hull.SuffixCover;
import org.lacuna.engine.run.Batch;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.run.Tuning;
import org.lacuna.engine.simplex.Candidates;

/**
 * The top-level pyramids of one step, as units of work.
 *
 * @param cover the step's covering test, if nested pyramids are to be put to it
 * @param skipsUnitHeight whether nested pyramids of height 1 are left out
 * @param generators each pyramid's generators, of which the last is its apex if there are apexes
 */
public record Pyramids(
    PointedCone cone,
    @Nullable SuffixCover cover,
    boolean skipsUnitHeight,
    Tuning tuning,
    List<long[]> generators,
    boolean haveApexes)
    implements Batch<Pyramids.Found> {
  /** What one pyramid gave. */
  public record Found(List<IntVector> candidates, long simplices) implements Serializable {}

  @Override
  public int size() {
    return generators.size();
  }

  /** A unit may be lost or repeated, so it relies on no other's search. */
  @Override
  public Found compute(int index, Run run) {
    Candidates candidates = new Candidates(candidate -> {});
    pyramid(new Searched(cone, tuning), candidates, run).search(generators.get(index), haveApexes);
    return new Found(List.copyOf(candidates.points()), candidates.simplices());
  }

  private Pyramid pyramid(Searched searched, Candidates candidates, Run run) {
    boolean usesCores = skipsUnitHeight && tuning.uses(Tuning.Shortcut.CORES);
    return new Pyramid(cone, cover, skipsUnitHeight, usesCores ? searched : null, candidates, run);
  }

  @Override
  public String name() {
    return "pyramids";
  }

  /** On one machine, the pyramids share what has been searched. */
  public void searchInto(Candidates candidates, Searched searched, Run run) {
    if (run.isLocal()) {
      Pyramid pyramid = pyramid(searched, candidates, run);
      run.forEach(size(), i -> pyramid.search(generators.get(i), haveApexes));
      return;
    }
    for (Found found : run.distribute(this)) {
      found.candidates().forEach(candidates::add);
      candidates.countSimplices(found.simplices());
    }
  }
}
