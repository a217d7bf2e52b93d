package org.lacuna.engine.cones.hilbert;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.pyramid.DescentState;
import org.lacuna.engine.cones.pyramid.Pyramids;
import org.lacuna.engine.cones.pyramid.Searched;
import org.lacuna.engine.cones.simplex.Candidates;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.engine.foundations.run.Tuning;
import org.lacuna.engine.foundations.sets.Bits;

/** The search for candidates in the pyramids that a descent through faces leaves. */
record DescentSearch(
    PointedCone cone, Tuning tuning, StateKeeper<DescentState> keeper, Candidates candidates) {
  private static final int FIRST_PYRAMIDS = 64;

  /** The small pyramids go first, in ever longer lists, since one hole may be enough. */
  void search(List<long[]> pyramids, BooleanSupplier enough, Run run) {
    run.progress().phase("Searching pyramids");
    Set<BitSet> done = new LinkedHashSet<>();
    keeper
        .load()
        .ifPresent(
            saved -> {
              candidates.restore(saved.candidates(), saved.simplices(), run);
              done.addAll(saved.searched());
            });
    List<long[]> open =
        pyramids.stream()
            .filter(pyramid -> !done.contains(BitSet.valueOf(pyramid)))
            .sorted(Comparator.comparingInt(Bits::size))
            .toList();
    int earlier = done.size();
    Consumer<List<long[]>> record =
        more -> {
          more.forEach(pyramid -> done.add(BitSet.valueOf(pyramid)));
          keeper.offer(state(List.copyOf(done)));
          run.progress().advance(done.size(), (long) earlier + open.size());
        };
    Searched searched = Searched.upToSymmetryAtOnce(cone, run);
    for (int from = 0; !enough.getAsBoolean() && from < open.size(); ) {
      List<long[]> next = open.subList(from, Math.min(open.size(), 2 * from + FIRST_PYRAMIDS));
      new Pyramids(cone, null, true, tuning, next, false)
          .searchInto(candidates, searched, record, run);
      record.accept(next);
      from += next.size();
    }
  }

  /** A state is put together only if it is asked for. Candidates that come meanwhile do no harm. */
  private Supplier<DescentState> state(List<BitSet> done) {
    long simplices = candidates.simplices();
    return () -> new DescentState(done, List.copyOf(candidates.points()), simplices);
  }
}
