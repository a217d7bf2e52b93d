package org.lacuna.engine.cones.hull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.SetAction;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetTable;

/**
 * The facets of a cone as its generators are placed one by one, starting from the simplex of the
 * first d. Once there are many, they are kept in orbits, and dead ones may be dropped.
 */
public final class Hull {
  /** For each dimension, in a table or a semi-graphoid. */
  private static final double USUAL_STEPS = 2.5;

  private final PointedCone cone;
  private final Tuning tuning;
  private final boolean mayPrune;
  private final Run run;
  private FacetOrbits facets;
  private int step;
  private StepSymmetry symmetry;
  private HullSymmetry savings;
  private boolean pruned;

  public Hull(PointedCone cone, Tuning tuning, boolean mayPrune, Run run) {
    this.cone = cone;
    this.tuning = tuning;
    this.mayPrune = mayPrune;
    this.run = run;
    this.step = cone.dimension();
    this.symmetry = StepSymmetry.of(List.of(), step, cone, run);
    this.savings = new HullSymmetry(cone, -1, tuning, false, run);
    List<IntVector> first =
        IntStream.range(0, step)
            .mapToObj(r -> cone.tableau().row(r).slice(0, cone.size()).primitive())
            .toList();
    this.facets = FacetOrbits.of(first, step, symmetry.fixing(), cone.size(), run);
  }

  public Stage stage() {
    return new Stage(step, savings.since(), pruned, symmetry.group());
  }

  /** Goes back to a stage, given the values of one facet of each orbit. */
  public void restore(Stage stage, List<IntVector> representatives) {
    step = stage.step();
    pruned = stage.pruned();
    savings =
        new HullSymmetry(cone, stage.symmetrySince(), tuning, mayPrune && step < cone.size(), run);
    symmetry = StepSymmetry.of(stage.group(), step, cone, run);
    facets =
        FacetOrbits.of(
            representatives, step, new SetAction(symmetry.group(), cone.size()), cone.size(), run);
  }

  /** Passes the last step without its facets, which nothing would use. */
  public void abandon() {
    step++;
    pruned = true;
    facets =
        FacetOrbits.of(List.of(), step, new SetAction(List.of(), cone.size()), cone.size(), run);
  }

  /** The generator to be placed next. */
  public int step() {
    return step;
  }

  public FacetOrbits facets() {
    return facets;
  }

  /** Whether facets have been dropped. */
  public boolean isPruned() {
    return pruned;
  }

  /** The covering test of this step, once the group is in use. */
  public @Nullable SuffixCover cover() {
    return savings.cover(step);
  }

  /** Symmetries that keep the placed cone and the next generator. */
  public List<Permutation> stepGroup() {
    return symmetry.fixing().generators();
  }

  /** One facet of each orbit of the step's group, by its values on the generators. */
  public List<IntVector> stepRepresentatives() {
    SetTable seen = new SetTable(Bits.words(cone.size()));
    List<IntVector> values = new ArrayList<>();
    for (FacetOrbits.Representative representative : facets.representatives()) {
      long[] off = facets.sets().get(representative.member());
      for (Transporter transporter : symmetry.transporters()) {
        if (symmetry.fixing().addOrbit(transporter.apply(off), seen, run)) {
          values.add(transporter.apply(representative.values()));
        }
      }
    }
    return values;
  }

  /** The generators of the uncovered pyramids of this step, one of each orbit. */
  public List<long[]> pyramids(boolean skipsUnitHeight) {
    return pyramids(skipsUnitHeight, List.of());
  }

  /** The same, without the orbits of some that have been searched. */
  public List<long[]> pyramids(boolean skipsUnitHeight, List<long[]> searched) {
    VisibleFacets visible = new VisibleFacets(cone, step, symmetry, cover(), skipsUnitHeight);
    List<long[]> bases =
        run.flatMap(
            facets.representatives().size(),
            i -> {
              FacetOrbits.Representative facet = facets.representatives().get(i);
              return facet.liveFrom() > step
                  ? List.<long[]>of()
                  : visible.imagesOf(facet.values(), facets.sets().get(facet.member()));
            });
    return visible.pyramids(bases, searched, run);
  }

  /** Places the next generator. */
  public void advance() {
    int size = cone.size();
    if (savings.since() < 0
        && !cone.symmetries().isEmpty()
        && facets.size() >= tuning.symmetryFrom() * dearness()) {
      savings = new HullSymmetry(cone, step, tuning, mayPrune, run);
    }
    FacetPruning pruning = savings.pruning(step, symmetry, pruned, run);
    pruned = pruning != null;
    HullStep placing = new HullStep(cone, facets, step, symmetry, pruning, tuning);
    List<FacetOrbits.Seed> seeds = placing.seeds(run);
    boolean wasTrivial = symmetry.isTrivial();
    symmetry = savings.after(step, symmetry, cone, run);
    step++;
    facets =
        symmetry.group().isEmpty() && wasTrivial
            ? FacetOrbits.distinct(seeds, placing::values, size, run)
            : FacetOrbits.closure(
                seeds,
                placing::values,
                new SetAction(symmetry.group(), size),
                size,
                facets.size(),
                run);
  }

  /**
   * How many times larger than usual a hull must be before the group pays. Each step that is left
   * needs a cover, and with many generators a cover has many long images.
   */
  private long dearness() {
    double steps = (double) (cone.size() - cone.dimension()) / cone.dimension();
    return (1 + cone.dimension() / 50)
        * (long) Math.max(1, steps * steps - USUAL_STEPS * USUAL_STEPS);
  }

  /** The facets of the finished hull, in orbits under the whole group. */
  public FacetOrbits inWholeOrbits() {
    return FacetOrbits.of(
        facets.representatives().stream().map(FacetOrbits.Representative::values).toList(),
        step,
        new SetAction(cone.symmetries(), cone.size()),
        cone.size(),
        run);
  }
}
