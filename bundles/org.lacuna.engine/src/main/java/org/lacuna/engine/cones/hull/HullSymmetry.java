package org.lacuna.engine.cones.hull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.PrefixStabilizers;
import org.lacuna.engine.foundations.group.SetAction;
import org.lacuna.engine.foundations.group.StabilizerChain;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/**
 * What the cone's group gives the steps of a hull from some step on: their groups and their covers.
 */
public final class HullSymmetry {
  private static final long COVER_BITS = 1L << 32;

  private final int size;
  private final Tuning tuning;
  private final int since;
  private final @Nullable PrefixStabilizers stabilizers;

  /** The covers of the last steps. */
  private final List<SuffixCover> covers;

  /** The group is in use from step {@code since}, or not at all if that is negative. */
  public HullSymmetry(PointedCone cone, int since, Tuning tuning, boolean withCovers, Run run) {
    this.size = cone.size();
    this.tuning = tuning;
    this.since = since;
    StabilizerChain chain =
        since < 0
            ? null
            : new StabilizerChain(
                cone.symmetries(),
                size,
                IntStream.range(0, size).map(i -> cone.size() - 1 - i).toArray(),
                run);
    this.stabilizers = chain == null ? null : new PrefixStabilizers(chain);
    this.covers = chain == null || !withCovers ? List.of() : covers(chain, run);
  }

  private List<SuffixCover> covers(StabilizerChain chain, Run run) {
    SetAction whole = new SetAction(chain.generators(0), size);
    int cap = (int) Math.min(tuning.imageCap(), 1 + COVER_BITS / size / (size - since));
    List<SuffixCover> last =
        run.map(size - since, i -> new SuffixCover(whole, size, since + i, cap, run));
    while (!tuning.uses(Tuning.Shortcut.PARTIAL_COVERS)
        && !last.stream().allMatch(SuffixCover::isWhole)) {
      last = last.subList(1, last.size());
    }
    return List.copyOf(last);
  }

  int since() {
    return since;
  }

  @Nullable SuffixCover cover(int step) {
    return covers.isEmpty() || step < firstCover() ? null : covers.get(step - firstCover());
  }

  private int firstCover() {
    return size - covers.size();
  }

  /** Pruning may start at any step, but once started it must go on: see {@link HullStep}. */
  @Nullable FacetPruning pruning(int step, StepSymmetry symmetry, boolean hasStarted, Run run) {
    return covers.isEmpty() || step + 1 < firstCover()
        ? null
        : FacetPruning.after(
            step,
            symmetry.fixing(),
            covers,
            firstCover(),
            hasStarted ? Integer.MAX_VALUE - 1 : tuning.imageCap(),
            run);
  }

  /** A group that keeps the cone after a step, and contains that step's H. */
  StepSymmetry after(int step, StepSymmetry symmetry, PointedCone cone, Run run) {
    List<Permutation> generators = new ArrayList<>();
    if (stabilizers != null && tuning.uses(Tuning.Shortcut.ORBIT_HULL)) {
      generators.addAll(stabilizers.of(size - step - 1));
      generators.addAll(symmetry.fixing().generators());
    }
    return StepSymmetry.of(generators, step + 1, cone, run);
  }

  /** The stage after a given one. */
  public Stage next(Stage stage, PointedCone cone, Run run) {
    StepSymmetry symmetry = StepSymmetry.of(stage.group(), stage.step(), cone, run);
    return new Stage(
        stage.step() + 1, since, stage.pruned(), after(stage.step(), symmetry, cone, run).group());
  }
}
