package org.lacuna.engine.cones.hull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Batch;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/**
 * One step of the double description method, on orbits of facets.
 *
 * <p>The facets are closed under the step's group U. Any facet with the step's generator is, up to
 * the stabiliser H of that generator, a representative under one of the step's transporters. So
 * those alone look for neighbours, and the seeds that come out meet every H-orbit of new facets.
 *
 * <p>With dead facets gone, two facets can seem adjacent to a scan that are not. But the facet that
 * would have parted them has fewer generators off it than their combination. Had the combination
 * been live, so would that facet, and it would be here. That needs whole covers; otherwise the rank
 * decides.
 */
final class HullStep implements Batch<FacetOrbits.Seed[]> {
  private static final long serialVersionUID = 1L;

  /**
   * Either of two neighbours may find the other. In a plain scan the side with fewer
   * representatives searches. But a facet with few generators off it has very many neighbours, and
   * little that rules a facet out. So with an index, or where representatives are few, both sides
   * search, and each pair falls to its smaller facet.
   */
  private static final int FEW_REPRESENTATIVES = 4;

  private final PointedCone cone;
  private final FacetOrbits facets;
  private final int step;
  private final StepSymmetry symmetry;

  private final PairSearch.Method method;
  private final Descendants descendants;

  /** Each machine builds its own, when it first needs it. */
  private transient volatile @Nullable PairSearch pairs;

  HullStep(
      PointedCone cone,
      FacetOrbits facets,
      int step,
      StepSymmetry symmetry,
      @Nullable FacetPruning pruning,
      Tuning tuning) {
    this.cone = cone;
    this.facets = facets;
    this.step = step;
    this.symmetry = symmetry;

    boolean indexed =
        tuning.indexes(
            facets.size(), (long) step * Math.min(step - cone.dimension(), 2 * cone.dimension()));
    this.method =
        indexed
            ? PairSearch.Method.INDEX_AND_RANK
            : pruning == null || pruning.isExact()
                ? PairSearch.Method.SCAN
                : PairSearch.Method.SCAN_AND_RANK;
    int side =
        tuning.uses(Tuning.Shortcut.SMALLER_FACET_SEARCHES)
                && (indexed
                    || facets.size() >= FEW_REPRESENTATIVES * facets.representatives().size())
            ? Descendants.BOTH
            : representativesWith(-1) <= representativesWith(1) ? -1 : 1;
    this.descendants = new Descendants(step, symmetry, pruning, side);
  }

  /** The live facets of the cone with the step's generator placed, up to H. */
  List<FacetOrbits.Seed> seeds(Run run) {
    pairs(run);
    List<FacetOrbits.Seed> seeds = new ArrayList<>();
    for (FacetOrbits.Seed[] found : run.distribute(this)) {
      Collections.addAll(seeds, found);
    }
    pairs = null;
    return seeds;
  }

  @Override
  public int size() {
    return facets.representatives().size();
  }

  @Override
  public FacetOrbits.Seed[] compute(int index, Run run) {
    FacetOrbits.Representative representative = facets.representatives().get(index);
    return descendants
        .of(
            representative,
            facets.sets().get(representative.member()),
            pairs(run),
            facets::liveFrom,
            run)
        .toArray(FacetOrbits.Seed[]::new);
  }

  @Override
  public String name() {
    return "neighbours";
  }

  private PairSearch pairs(Run run) {
    PairSearch built = pairs;
    if (built == null) {
      synchronized (this) {
        built = pairs;
        if (built == null) {
          built = new PairSearch(cone, facets, step, method, run);
          pairs = built;
        }
      }
    }
    return built;
  }

  /** A seed's values on all generators. */
  IntVector values(FacetOrbits.Seed seed) {
    IntVector values =
        symmetry.transporters().get(seed.transporter()).apply(facets.values(seed.member()));
    return seed.partner() < 0 ? values : values.eliminate(facets.values(seed.partner()), step);
  }

  private int representativesWith(int sign) {
    int count = 0;
    for (FacetOrbits.Representative representative : facets.representatives()) {
      for (Transporter transporter : symmetry.transporters()) {
        if (representative.values().signum(transporter.target()) == sign) {
          count++;
        }
      }
    }
    return count;
  }
}
