package org.lacuna.engine.cones.hull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.SetList;

/**
 * A step of a hull that is held nowhere as a whole. It takes one orbit at a time, by the set of
 * generators off one facet. Ranks settle its pairs, so it can look for neighbours among any part of
 * the hull, and the parts' answers add up.
 */
public final class OrbitStep {
  private final PointedCone cone;
  private final int step;
  private final FacetValues values;
  private final VisibleFacets visible;
  private final Descendants descendants;

  public OrbitStep(
      PointedCone cone, Stage stage, HullSymmetry savings, boolean skipsUnitHeight, Run run) {
    this.cone = cone;
    this.step = stage.step();
    this.values = new FacetValues(cone, step);
    StepSymmetry symmetry = StepSymmetry.of(stage.group(), step, cone, run);
    this.visible = new VisibleFacets(cone, step, symmetry, savings.cover(step), skipsUnitHeight);
    this.descendants =
        new Descendants(
            step, symmetry, savings.pruning(step, symmetry, stage.pruned(), run), Descendants.BOTH);
  }

  public @Nullable SuffixCover cover() {
    return visible.cover();
  }

  public boolean prunes() {
    return descendants.pruning() != null;
  }

  /**
   * The search among some facets, of which so many first ones are negative and the rest positive.
   */
  public PairSearch among(SetList facets, int negative, Run run) {
    byte[] signs = new byte[facets.size()];
    Arrays.fill(signs, 0, negative, (byte) -1);
    Arrays.fill(signs, negative, signs.length, (byte) 1);
    return new PairSearch(cone, facets, signs, step, PairSearch.Method.INDEX_AND_RANK, run);
  }

  /** A facet's values on all generators. */
  public IntVector values(long[] off) {
    return values.of(off);
  }

  /** The generators of an orbit's uncovered pyramids, up to the stabiliser of their apex. */
  public List<long[]> pyramids(IntVector facet, long[] off, Run run) {
    List<long[]> bases = visible.imagesOf(facet, off);
    return bases.isEmpty() ? bases : visible.pyramids(bases, List.of(), run);
  }

  /**
   * Adds an orbit's live combinations with the facets of a search, and its own images if asked to.
   */
  public void addDescendants(
      IntVector facet, long[] off, PairSearch pairs, boolean withOwn, SetList seeds, Run run) {
    for (FacetOrbits.Seed seed :
        descendants.of(
            new FacetOrbits.Representative(facet, 0, 0), off, pairs, partner -> 0, run)) {
      if (withOwn || seed.partner() >= 0) {
        seeds.add(seed.off());
      }
    }
  }
}
