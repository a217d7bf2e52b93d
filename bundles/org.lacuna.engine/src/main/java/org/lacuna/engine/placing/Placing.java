package org.lacuna.engine.placing;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.group.Permutation;
import org.lacuna.engine.hull.Hull;
import org.lacuna.engine.hull.InsertionOrder;
import org.lacuna.engine.pyramid.Pyramids;
import org.lacuna.engine.pyramid.Searched;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.run.Tuning;
import org.lacuna.engine.sets.Bits;
import org.lacuna.engine.simplex.Candidates;

/**
 * The search for candidates by placing generators one at a time.
 *
 * <p>Each new generator adds one pyramid over each facet that it sees. A pyramid of height 1 holds
 * no new irreducible point (the paper's height lemma), and neither does one that symmetry covers.
 * The others are searched. Afterwards the candidates and the generators together hold an image of
 * every element of the Hilbert basis.
 */
public record Placing(Skipping skipping, Tuning tuning, Checkpoints checkpoints) {
  private static final int FEW_FACETS = 3000;

  /** How deep pyramids of height 1 are skipped. */
  public enum Skipping {
    EVERYWHERE,
    TOP_LEVEL,
    NOWHERE
  }

  /** What the hull looked like: its largest size, and all its facets if they are few. */
  public record Outcome(long peakFacets, Optional<List<IntVector>> facets) {}

  /** Searches, asking after each round of pyramids whether the candidates are enough to stop. */
  public Outcome search(
      PointedCone unordered, Candidates candidates, BooleanSupplier enough, Run run) {
    Optional<PlacingState> saved = checkpoints.load();
    Permutation order =
        saved.map(PlacingState::order).orElseGet(() -> InsertionOrder.of(unordered, tuning, run));
    PointedCone cone = unordered.reordered(order);
    boolean skipsNested = skipping == Skipping.EVERYWHERE;
    Searched searched = new Searched(cone, tuning);
    Hull hull = new Hull(cone, tuning, true, run);
    saved.ifPresentOrElse(
        state -> {
          hull.restore(state.hull());
          state.candidates().forEach(candidates::add);
          candidates.countSimplices(state.simplices());
        },
        () ->
            new Pyramids(
                    cone,
                    null,
                    skipsNested,
                    tuning,
                    List.of(Bits.range(cone.size(), 0, cone.dimension())),
                    false)
                .searchInto(candidates, searched, run));
    long peak = saved.map(PlacingState::peakFacets).orElse((long) hull.facets().size());
    for (int step = hull.step(); step < cone.size() && !enough.getAsBoolean(); step++) {
      new Pyramids(
              cone,
              tuning.uses(Tuning.Shortcut.NESTED_COVERING) ? hull.cover() : null,
              skipsNested,
              tuning,
              hull.pyramids(skipping != Skipping.NOWHERE),
              true)
          .searchInto(candidates, searched, run);
      if (enough.getAsBoolean()) {
        break;
      }
      if (step + 1 < cone.size() || hasFewFacets(hull)) {
        hull.advance();
      } else {
        hull.abandon();
      }
      peak = Math.max(peak, hull.facets().size());
      checkpoints.offer(state(order, hull, candidates, peak));
      run.progress().sample(step + 1, hull.facets().size(), candidates.points().size());
      run.progress().advance(step + 1L - cone.dimension(), (long) cone.size() - cone.dimension());
    }
    if (hull.step() < cone.size() || !hasFewFacets(hull) || candidates.points().isEmpty()) {
      return new Outcome(peak, Optional.empty());
    }
    return new Outcome(
        peak,
        Optional.of(
            run.map(
                hull.facets().size(),
                f -> cone.formWithValues(hull.facets().values(f)).numerators())));
  }

  private static boolean hasFewFacets(Hull hull) {
    return !hull.isPruned() && hull.facets().size() <= FEW_FACETS;
  }

  private static Supplier<PlacingState> state(
      Permutation order, Hull hull, Candidates candidates, long peak) {
    Supplier<Hull.State> facets = hull.state();
    long simplices = candidates.simplices();
    return () ->
        new PlacingState(order, facets.get(), List.copyOf(candidates.points()), simplices, peak);
  }
}
