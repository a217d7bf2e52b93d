package org.lacuna.engine.placing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.sets.Bits;

/**
 * One step of the double description method, on orbits of facets.
 *
 * <p>The facets are closed under the step's group U. Any facet with the step's generator is, up to
 * the stabiliser H of that generator, a leader with one of the targets. So leaders alone look for
 * neighbours, once for all targets, and the seeds that come out meet every H-orbit of new facets.
 *
 * <p>With dead facets gone, two facets can seem adjacent that are not. But the facet that would
 * have parted them has fewer generators off it than their combination. Had the combination been
 * live, so would that facet, and it would be here. That needs whole covers; otherwise the rank
 * decides.
 */
final class HullStep {
  private final PointedCone cone;
  private final FacetOrbits facets;
  private final int step;
  private final StepSymmetry symmetry;
  private final @Nullable Liveness liveness;
  private final boolean checksRank;
  private final ThreadLocal<NeighbourScan> scans = ThreadLocal.withInitial(NeighbourScan::new);

  HullStep(
      PointedCone cone,
      FacetOrbits facets,
      int step,
      StepSymmetry symmetry,
      @Nullable Liveness liveness,
      boolean checksRank) {
    this.cone = cone;
    this.facets = facets;
    this.step = step;
    this.symmetry = symmetry;
    this.liveness = liveness;
    this.checksRank = checksRank;
  }

  /** The live facets of the cone with the step's generator placed, up to H. */
  List<FacetOrbits.Seed> seeds(Run run) {
    // Either side may look for neighbours on the other, so the side with fewer leaders does.
    int side = leadersWith(-1) <= leadersWith(1) ? -1 : 1;
    return run.flatMap(facets.leaders().size(), i -> seedsOf(facets.leaders().get(i), side));
  }

  private int leadersWith(int sign) {
    int count = 0;
    for (FacetOrbits.Leader leader : facets.leaders()) {
      for (int target : symmetry.targets()) {
        if (leader.values().signum(target) == sign) {
          count++;
          break;
        }
      }
    }
    return count;
  }

  private List<FacetOrbits.Seed> seedsOf(FacetOrbits.Leader leader, int side) {
    List<FacetOrbits.Seed> seeds = new ArrayList<>(1);
    long[] off = facets.sets().get(leader.member());
    int[] liveFrom = new int[symmetry.targets().size()];
    boolean searches = false;
    for (int t = 0; t < liveFrom.length; t++) {
      int sign = leader.values().signum(symmetry.targets().get(t));
      long[] moved = symmetry.move(t, off);
      boolean stillLive = symmetry.isTrivial() && leader.liveFrom() > step;
      int live =
          sign < 0 && side > 0
              ? Liveness.DEAD
              : stillLive ? leader.liveFrom() : firstLiveStep(moved, 0);
      liveFrom[t] = sign == side ? live : Liveness.DEAD;
      searches |= liveFrom[t] != Liveness.DEAD;
      if (sign > 0 && live != Liveness.DEAD) {
        moved = Bits.with(moved, step);
        live = firstLiveStep(moved, live);
      }
      if (sign >= 0 && live != Liveness.DEAD) {
        int target = t;
        seeds.add(new FacetOrbits.Seed(moved, live, () -> symmetry.move(target, leader.values())));
      }
    }
    if (searches) {
      for (int neighbour :
          scans.get().neighbours(facets.sets(), leader.member(), step - cone.dimension())) {
        combine(leader, off, neighbour, -side, liveFrom, seeds);
      }
    }
    return seeds;
  }

  private void combine(
      FacetOrbits.Leader leader,
      long[] off,
      int neighbour,
      int wanted,
      int[] liveFrom,
      List<FacetOrbits.Seed> seeds) {
    int[] signs = facets.signs(neighbour, symmetry.targets());
    for (int t = 0; t < signs.length; t++) {
      if (signs[t] != wanted || liveFrom[t] == Liveness.DEAD) {
        continue;
      }
      long[] union = symmetry.move(t, Bits.union(off, facets.sets().get(neighbour)));
      int live =
          firstLiveStep(
              union, Math.max(liveFrom[t], symmetry.isTrivial() ? facets.liveFrom(neighbour) : 0));
      if (live != Liveness.DEAD) {
        int target = t;
        seeds.add(
            new FacetOrbits.Seed(
                union,
                live,
                () ->
                    checksRank && !spansHyperplane(union)
                        ? null
                        : symmetry.move(
                            target,
                            leader
                                .values()
                                .eliminate(
                                    facets.values(neighbour), symmetry.targets().get(target)))));
      }
    }
  }

  private int firstLiveStep(long[] off, int from) {
    return liveness == null ? 0 : liveness.firstLiveStep(off, Math.max(from, step + 1));
  }

  private boolean spansHyperplane(long[] off) {
    return cone.tableau().inside(Bits.minus(Bits.range(cone.size(), 0, step + 1), off)).rank()
        == cone.dimension() - 1;
  }
}
