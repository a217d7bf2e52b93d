package org.lacuna.engine.placing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.run.Batch;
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
final class HullStep implements Batch<FacetOrbits.Seed[]> {
  private static final long serialVersionUID = 1L;

  /**
   * Either of two neighbours may find the other. As a rule the side with fewer leaders searches.
   * But a facet with few generators off it has very many neighbours, which take quadratic time to
   * sort out. So where leaders are few, both sides search, and each pair falls to its smaller
   * facet.
   */
  private static final int BOTH = 0;

  private static final int FEW_LEADERS = 4;

  private final Tuning tuning;
  private final PointedCone cone;
  private final FacetOrbits facets;
  private final int step;
  private final StepSymmetry symmetry;
  private final int[] targets;
  private final byte[] stepSigns;
  private final @Nullable Liveness liveness;
  private final boolean checksRank;
  private final int side;

  /** Each machine builds its own, when it first needs it. */
  private transient volatile @Nullable PatternTree index;

  HullStep(
      PointedCone cone,
      FacetOrbits facets,
      int step,
      StepSymmetry symmetry,
      @Nullable Liveness liveness,
      boolean checksRank,
      Tuning tuning) {
    this.tuning = tuning;
    this.cone = cone;
    this.facets = facets;
    this.step = step;
    this.symmetry = symmetry;
    this.targets = symmetry.targets().stream().mapToInt(t -> t).toArray();
    this.liveness = liveness;
    this.stepSigns = targets.length == 1 ? facets.signsAt(step) : new byte[0];
    this.checksRank = checksRank;
    this.side =
        tuning.uses(Tuning.Lever.SMALLER_FACET_SEARCHES)
                && facets.size() >= FEW_LEADERS * facets.leaders().size()
            ? BOTH
            : leadersWith(-1) <= leadersWith(1) ? -1 : 1;
  }

  /** The live facets of the cone with the step's generator placed, up to H. */
  List<FacetOrbits.Seed> seeds(Run run) {
    index(run);
    List<FacetOrbits.Seed> seeds = new ArrayList<>();
    for (FacetOrbits.Seed[] found : run.distribute(this)) {
      Collections.addAll(seeds, found);
    }
    return seeds;
  }

  @Override
  public int size() {
    return facets.leaders().size();
  }

  @Override
  public FacetOrbits.Seed[] compute(int leader, Run run) {
    return seedsOf(facets.leaders().get(leader), run).toArray(FacetOrbits.Seed[]::new);
  }

  @Override
  public String name() {
    return "neighbours";
  }

  private @Nullable PatternTree index(Run run) {
    if (index == null && tuning.uses(Tuning.Lever.PATTERN_TREE) && size() > tuning.symmetryFrom()) {
      synchronized (this) {
        if (index == null) {
          index = new PatternTree(facets.sets(), run);
        }
      }
    }
    return index;
  }

  /** A seed's values, or null if it is no facet after all. */
  @Nullable IntVector values(FacetOrbits.Seed seed) {
    IntVector values = facets.values(seed.member());
    if (seed.partner() < 0) {
      return symmetry.move(seed.target(), values);
    }
    return checksRank && !spansHyperplane(seed.off())
        ? null
        : symmetry.move(
            seed.target(), values.eliminate(facets.values(seed.partner()), targets[seed.target()]));
  }

  private int leadersWith(int sign) {
    int count = 0;
    for (FacetOrbits.Leader leader : facets.leaders()) {
      for (int target : targets) {
        if (leader.values().signum(target) == sign) {
          count++;
          break;
        }
      }
    }
    return count;
  }

  private List<FacetOrbits.Seed> seedsOf(FacetOrbits.Leader leader, Run run) {
    List<FacetOrbits.Seed> seeds = new ArrayList<>(1);
    long[] off = facets.sets().get(leader.member());
    int[] liveFrom = new int[targets.length];
    boolean searches = false;
    for (int t = 0; t < liveFrom.length; t++) {
      int sign = leader.values().signum(targets[t]);
      long[] moved = symmetry.move(t, off);
      boolean stillLive = symmetry.isTrivial() && leader.liveFrom() > step;
      int live =
          sign < 0 && side > 0
              ? Liveness.DEAD
              : stillLive ? leader.liveFrom() : firstLiveStep(moved, 0);
      liveFrom[t] = sign != 0 && (sign == side || side == BOTH) ? live : Liveness.DEAD;
      searches |= liveFrom[t] != Liveness.DEAD;
      if (sign > 0 && live != Liveness.DEAD) {
        moved = Bits.with(moved, step);
        live = firstLiveStep(moved, live);
      }
      if (sign >= 0 && live != Liveness.DEAD) {
        seeds.add(new FacetOrbits.Seed(moved, live, leader.member(), -1, t));
      }
    }
    if (searches) {
      int size = Bits.size(off);
      for (int neighbour :
          NeighbourScan.of(run)
              .neighbours(
                  facets.sets(),
                  index(run),
                  leader.member(),
                  step - cone.dimension(),
                  side == BOTH ? size : Integer.MAX_VALUE)) {
        if (stepSigns.length > 0 && stepSigns[neighbour] != -stepSigns[leader.member()]) {
          continue;
        }
        int lead = side == BOTH ? size - facets.sets().cardinality(neighbour) : 1;
        if (lead >= 0) {
          combine(leader, off, neighbour, lead == 0, liveFrom, seeds);
        }
      }
    }
    return seeds;
  }

  private void combine(
      FacetOrbits.Leader leader,
      long[] off,
      int neighbour,
      boolean tie,
      int[] liveFrom,
      List<FacetOrbits.Seed> seeds) {
    int[] signs =
        stepSigns.length > 0 ? new int[] {stepSigns[neighbour]} : facets.signs(neighbour, targets);
    for (int t = 0; t < signs.length; t++) {
      if (liveFrom[t] == Liveness.DEAD
          || signs[t] != -leader.values().signum(targets[t])
          || (tie && signs[t] < 0)) {
        continue;
      }
      long[] union = symmetry.move(t, Bits.union(off, facets.sets().get(neighbour)));
      int live =
          firstLiveStep(
              union, Math.max(liveFrom[t], symmetry.isTrivial() ? facets.liveFrom(neighbour) : 0));
      if (live != Liveness.DEAD) {
        seeds.add(new FacetOrbits.Seed(union, live, leader.member(), neighbour, t));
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
