package org.lacuna.engine.placing;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.sets.Bits;

/**
 * The search for candidates by placing generators one at a time.
 *
 * <p>Each new generator adds one pyramid over each facet that it sees. A pyramid of height 1 holds
 * no new irreducible point (the paper's height lemma), and neither does one that symmetry covers.
 * The others are searched. Afterwards the harvest and the generators together hold an image of
 * every element of the Hilbert basis.
 */
public final class Placing {
  private static final int FEW_FACETS = 3000;

  private Placing() {}

  /** How deep pyramids of height 1 are skipped. */
  public enum Skipping {
    EVERYWHERE,
    TOP_LEVEL,
    NOWHERE
  }

  /** What the hull looked like: its largest size, and all its facets if they are few. */
  public record Outcome(long peakFacets, Optional<List<IntVector>> facets) {}

  /** Searches, asking after each round of pyramids whether the harvest is enough to stop. */
  public static Outcome search(
      PointedCone unordered,
      Skipping skipping,
      Tuning tuning,
      Harvest harvest,
      BooleanSupplier enough,
      Run run) {
    PointedCone cone = InsertionOrder.apply(unordered, tuning, run);
    ThreadLocal<NeighbourScan> scans = ThreadLocal.withInitial(NeighbourScan::new);
    boolean skipsNested = skipping == Skipping.EVERYWHERE;
    new Pyramid(
            new Pyramid.Context(cone, null, skipsNested, harvest, scans, run),
            Bits.range(cone.size(), 0, cone.dimension()))
        .search(false);
    Hull hull = new Hull(cone, tuning, true, run);
    long peak = hull.facets().size();
    if (enough.getAsBoolean()) {
      return new Outcome(peak, Optional.empty());
    }
    for (int step = cone.dimension(); step < cone.size(); step++) {
      Pyramid.Context context =
          new Pyramid.Context(
              cone,
              tuning.uses(Tuning.Lever.NESTED_COVERING) ? hull.cover() : null,
              skipsNested,
              harvest,
              scans,
              run);
      List<long[]> pyramids = hull.pyramids(skipping != Skipping.NOWHERE);

      run.forEach(pyramids.size(), p -> new Pyramid(context, pyramids.get(p)).search(true));

      if (enough.getAsBoolean()) {
        return new Outcome(peak, Optional.empty());
      }
      if (step + 1 < cone.size() || hasFewFacets(hull)) {
        hull.advance();
      }
      peak = Math.max(peak, hull.facets().size());
      run.progress().sample(step + 1, hull.facets().size(), harvest.candidates().size());
      run.progress().advance(step + 1L - cone.dimension(), (long) cone.size() - cone.dimension());
    }
    if (hull.step() < cone.size() || !hasFewFacets(hull) || harvest.candidates().isEmpty()) {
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
}
