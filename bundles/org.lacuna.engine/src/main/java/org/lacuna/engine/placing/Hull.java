package org.lacuna.engine.placing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.cone.Tableau;
import org.lacuna.engine.group.Permutation;
import org.lacuna.engine.group.PrefixStabilizers;
import org.lacuna.engine.group.SetAction;
import org.lacuna.engine.group.StabilizerChain;
import org.lacuna.engine.run.Run;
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

  public Hull(PointedCone cone, Tuning tuning, boolean mayPrune, Run run) {
    this.cone = cone;
    this.tuning = tuning;
    this.mayPrune = mayPrune;
    this.run = run;
    this.step = cone.dimension();
    this.symmetry = StepSymmetry.none(step, cone.size());
    Tableau first = cone.tableau();
    List<FacetOrbits.Seed> seeds = new ArrayList<>();
    for (int r = 0; r < step; r++) {
      IntVector values = first.row(r).slice(0, cone.size()).primitive();
      seeds.add(new FacetOrbits.Seed(Bits.of(cone.size(), first.basic(r)), 0, () -> values));
    }
    this.facets = FacetOrbits.distinct(seeds, cone.size(), run);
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
  @Nullable SuffixCover cover() {
    return covers.isEmpty() ? null : covers.get(step - firstCover());
  }

  private int firstCover() {
    return cone.size() - covers.size();
  }

  /** The generators of the uncovered pyramids of this step, one of each orbit. */
  List<long[]> pyramids(boolean skipsUnitHeight) {
    List<long[]> bases =
        run.flatMap(
            facets.leaders().size(), i -> visible(facets.leaders().get(i), skipsUnitHeight));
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

  private List<long[]> visible(FacetOrbits.Leader leader, boolean skipsUnitHeight) {
    List<long[]> bases = new ArrayList<>(0);
    SuffixCover cover = cover();
    for (int t = 0; t < symmetry.targets().size() && leader.liveFrom() <= step; t++) {
      int target = symmetry.targets().get(t);
      if (leader.values().signum(target) >= 0
          || (skipsUnitHeight && cone.hasUnitHeight(leader.values(), target))) {
        continue;
      }
      long[] off = symmetry.move(t, facets.sets().get(leader.member()));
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
    Liveness liveness =
        covers.isEmpty()
            ? null
            : Liveness.after(
                step,
                symmetry.fixing(),
                covers,
                firstCover(),
                pruned ? Integer.MAX_VALUE - 1 : tuning.imageCap(),
                run);
    pruned = liveness != null;
    boolean checksRank = pruned && !covers.stream().allMatch(SuffixCover::isWhole);
    List<FacetOrbits.Seed> seeds =
        new HullStep(cone, facets, step, symmetry, liveness, checksRank, tuning).seeds(run);
    step++;
    StabilizerChain next = nextGroup();
    List<Permutation> generators = next == null ? List.of() : next.generators(0);
    facets =
        generators.isEmpty() && symmetry.isTrivial()
            ? FacetOrbits.distinct(seeds, size, run)
            : FacetOrbits.closure(seeds, new SetAction(generators, size), size, facets.size(), run);
    symmetry = next == null ? StepSymmetry.none(step, size) : StepSymmetry.of(next);
  }

  /** The facets of the finished hull, in orbits under the whole group. */
  public FacetOrbits inWholeOrbits() {
    List<FacetOrbits.Seed> seeds =
        facets.leaders().stream()
            .map(
                leader ->
                    new FacetOrbits.Seed(facets.sets().get(leader.member()), 0, leader::values))
            .toList();
    return FacetOrbits.closure(
        seeds, new SetAction(cone.symmetries(), cone.size()), cone.size(), facets.size(), run);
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
    if (mayPrune) {
      SetAction group = new SetAction(chain.generators(0), size);
      int first = step;
      int cap = (int) Math.min(tuning.imageCap(), 1 + COVER_BITS / size / (size - first));
      covers = run.map(size - first, i -> new SuffixCover(group, size, first + i, cap, run));
    }
  }

  /** A group that keeps the placed cone and contains the last step's H, based at the next step. */
  private @Nullable StabilizerChain nextGroup() {
    if (stabilizers == null || !tuning.uses(Tuning.Lever.ORBIT_HULL)) {
      return null;
    }
    List<Permutation> generators = new ArrayList<>(stabilizers.of(cone.size() - step));
    generators.addAll(symmetry.fixing().generators());
    if (generators.isEmpty()) {
      return null;
    }
    int[] base =
        IntStream.concat(
                IntStream.of(Math.min(step, cone.size() - 1)), IntStream.range(0, cone.dimension()))
            .distinct()
            .toArray();
    return new StabilizerChain(generators, cone.size(), base, run);
  }
}
