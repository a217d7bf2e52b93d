package org.lacuna.engine.cones.pyramid;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hull.SuffixCover;
import org.lacuna.engine.cones.simplex.Candidates;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Batch;
import org.lacuna.engine.foundations.run.Rounds;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/**
 * The top-level pyramids of one step, as units of work.
 *
 * @param cover the step's covering test, once there is one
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
  public record Found(List<IntVector> candidates, long simplices) implements Serializable {
    public void addTo(Candidates all) {
      candidates.forEach(all::add);
      all.countSimplices(simplices);
    }
  }

  @Override
  public int size() {
    return generators.size();
  }

  /** A run's units may be lost together, so they rely on no other run's searches. */
  @Override
  public Found compute(int index, Run run) {
    Candidates candidates = new Candidates(candidate -> {});
    pyramid(run.inRun(cone, Searched.class, () -> new Searched(cone, tuning, run)), candidates, run)
        .search(generators.get(index), haveApexes);
    return new Found(List.copyOf(candidates.points()), candidates.simplices());
  }

  private Pyramid pyramid(Searched searched, Candidates candidates, Run run) {
    boolean usesCores = skipsUnitHeight && tuning.uses(Tuning.Shortcut.CORES);
    return new Pyramid(
        cone,
        tuning.uses(Tuning.Shortcut.NESTED_COVERING) ? cover : null,
        skipsUnitHeight,
        usesCores ? searched : null,
        candidates,
        run);
  }

  @Override
  public String name() {
    return "pyramids";
  }

  /** Searches on the run's own threads, which share what has been searched. */
  public void searchHere(Candidates candidates, Searched searched, Run run) {
    Pyramid pyramid = pyramid(searched, candidates, run);
    run.forEach(size(), i -> pyramid.search(generators.get(i), haveApexes));
  }

  /**
   * Searches wherever the run's work is done. Between rounds the listener hears which are searched.
   */
  public void searchInto(
      Candidates candidates, Searched searched, Consumer<List<long[]>> listener, Run run) {
    BitSet done = new BitSet();
    Runnable between = () -> listener.accept(done.stream().mapToObj(generators::get).toList());
    if (run.isLocal()) {
      Pyramid pyramid = pyramid(searched, candidates, run);
      Rounds.forEach(
          size(), done, i -> pyramid.search(generators.get(i), haveApexes), between, run);
    } else {
      Rounds.distribute(this, 0, size(), done, found -> found.addTo(candidates), between, run);
    }
  }
}
