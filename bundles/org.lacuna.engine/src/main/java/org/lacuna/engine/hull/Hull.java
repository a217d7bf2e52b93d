package org.lacuna.engine.hull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.group.Permutation;
import org.lacuna.engine.group.PrefixStabilizers;
import org.lacuna.engine.group.SetAction;
import org.lacuna.engine.group.StabilizerChain;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.run.Tuning;
import org.lacuna.engine.sets.Bits;
import org.lacuna.engine.sets.SetTable;

/**
 * The facets of a cone as its generators are placed one by one, starting from the simplex of the
 * first d. Once there are many, they are kept in orbits, and dead ones may be dropped.
 */
public final class Hull {
  private static final long COVER_BITS = 1L << 32;

  private final PointedCone cone;
  private final Tuning tuning;
  private final boolean mayPrune;
  private final Run run;
  private FacetOrbits facets;
  private int step;
  private StepSymmetry symmetry;
  private @Nullable PrefixStabilizers stabilizers;
  private List<SuffixCover> covers = List.of();
  private boolean pruned;
  private int symmetrySince = -1;
  private List<Permutation> group = List.of();

  public Hull(PointedCone cone, Tuning tuning, boolean mayPrune, Run run) {
    this.cone = cone;
    this.tuning = tuning;
    this.mayPrune = mayPrune;
    this.run = run;
    this.step = cone.dimension();
    this.symmetry = StepSymmetry.none(step, cone.size());
    List<IntVector> first =
        IntStream.range(0, step)
            .mapToObj(r -> cone.tableau().row(r).slice(0, cone.size()).primitive())
            .toList();
    this.facets = FacetOrbits.of(first, step, symmetry.fixing(), cone.size(), run);
  }

  /** What a hull is before a step: one facet of each orbit, and the group that gives the others. */
  public record State(
      int step,
      int symmetrySince,
      boolean pruned,
      List<Permutation> group,
      List<IntVector> facets) {}

  /** The present state. It is put together only if it is asked for. */
  public Supplier<State> state() {
    State fixed = new State(step, symmetrySince, pruned, group, List.of());
    List<FacetOrbits.Representative> held = facets.representatives();
    return () ->
        new State(
            fixed.step(),
            fixed.symmetrySince(),
            fixed.pruned(),
            fixed.group(),
            held.stream().map(FacetOrbits.Representative::values).toList());
  }

  public void restore(State state) {
    if (state.symmetrySince() >= 0 && state.step() < cone.size()) {
      step = state.symmetrySince();
      startSymmetry();
    }
    step = state.step();
    pruned = state.pruned();
    useGroup(state.group());
    facets =
        FacetOrbits.of(state.facets(), step, new SetAction(group, cone.size()), cone.size(), run);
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
    return covers.isEmpty() || step < firstCover() ? null : covers.get(step - firstCover());
  }

  private int firstCover() {
    return cone.size() - covers.size();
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
    List<long[]> bases =
        run.flatMap(
            facets.representatives().size(),
            i -> visible(facets.representatives().get(i), skipsUnitHeight));
    SetTable seen = new SetTable(Bits.words(cone.size()));
    long[] placed = Bits.range(cone.size(), 0, step + 1);
    List<long[]> pyramids = new ArrayList<>();
    for (long[] off : bases) {
      if (symmetry.isTrivial() || symmetry.fixing().addOrbit(off, seen, run)) {
        pyramids.add(Bits.minus(placed, off));
      }
    }
    return pyramids;
  }

  private List<long[]> visible(FacetOrbits.Representative representative, boolean skipsUnitHeight) {
    List<long[]> bases = new ArrayList<>(0);
    if (representative.liveFrom() > step) {
      return bases;
    }
    SuffixCover cover = cover();
    for (Transporter transporter : symmetry.transporters()) {
      int target = transporter.target();
      if (representative.values().signum(target) >= 0
          || (skipsUnitHeight && cone.hasUnitHeight(representative.values(), target))) {
        continue;
      }
      long[] off = transporter.apply(facets.sets().get(representative.member()));
      if (cover == null
          || !cover.covers(Bits.union(off, Bits.range(cone.size(), step + 1, cone.size())))) {
        bases.add(off);
      }
    }
    return bases;
  }

  /** Places the next generator. */
  public void advance() {
    int size = cone.size();
    if (stabilizers == null
        && !cone.symmetries().isEmpty()
        && facets.size() >= tuning.symmetryFrom() * (1 + cone.dimension() / 50)) {
      startSymmetry();
    }
    // Pruning may start at any step, but once started it must go on: see HullStep.
    FacetPruning pruning =
        covers.isEmpty() || step + 1 < firstCover()
            ? null
            : FacetPruning.after(
                step,
                symmetry.fixing(),
                covers,
                firstCover(),
                pruned ? Integer.MAX_VALUE - 1 : tuning.imageCap(),
                run);
    pruned = pruning != null;
    HullStep placing = new HullStep(cone, facets, step, symmetry, pruning, tuning);
    List<FacetOrbits.Seed> seeds = placing.seeds(run);
    boolean wasTrivial = symmetry.isTrivial();
    step++;
    useGroup(nextGenerators());
    facets =
        group.isEmpty() && wasTrivial
            ? FacetOrbits.distinct(seeds, placing::values, size, run)
            : FacetOrbits.closure(
                seeds, placing::values, new SetAction(group, size), size, facets.size(), run);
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

  private void startSymmetry() {
    int size = cone.size();
    StabilizerChain chain =
        new StabilizerChain(
            cone.symmetries(),
            size,
            IntStream.range(0, size).map(i -> size - 1 - i).toArray(),
            run);
    stabilizers = new PrefixStabilizers(chain);
    symmetrySince = step;
    if (mayPrune) {
      SetAction whole = new SetAction(chain.generators(0), size);
      int first = step;
      int cap = (int) Math.min(tuning.imageCap(), 1 + COVER_BITS / size / (size - first));
      covers = run.map(size - first, i -> new SuffixCover(whole, size, first + i, cap, run));
      while (!tuning.uses(Tuning.Shortcut.PARTIAL_COVERS)
          && !covers.stream().allMatch(SuffixCover::isWhole)) {
        covers = covers.subList(1, covers.size());
      }
    }
  }

  /** A group that keeps the placed cone and contains the last step's H. */
  private List<Permutation> nextGenerators() {
    if (stabilizers == null || !tuning.uses(Tuning.Shortcut.ORBIT_HULL)) {
      return List.of();
    }
    return Stream.concat(
            stabilizers.of(cone.size() - step).stream(), symmetry.fixing().generators().stream())
        .toList();
  }

  private void useGroup(List<Permutation> generators) {
    int[] base =
        IntStream.concat(
                IntStream.of(Math.min(step, cone.size() - 1)), IntStream.range(0, cone.dimension()))
            .distinct()
            .toArray();
    StabilizerChain chain =
        generators.isEmpty() ? null : new StabilizerChain(generators, cone.size(), base, run);
    group = chain == null ? List.of() : chain.generators(0);
    symmetry = chain == null ? StepSymmetry.none(step, cone.size()) : StepSymmetry.of(chain);
  }
}
