package org.lacuna.engine.cones.hilbert;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.lacuna.engine.cones.cone.FaceChain;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.cone.Structure;
import org.lacuna.engine.cones.faces.Pulling;
import org.lacuna.engine.cones.hull.FewFacets;
import org.lacuna.engine.cones.placing.Checkpoints;
import org.lacuna.engine.cones.placing.Placing;
import org.lacuna.engine.cones.placing.PlacingState;
import org.lacuna.engine.cones.simplex.Candidates;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/**
 * Chooses how candidates are found: not at all, summand by summand, by descent through faces, or by
 * placing the whole cone.
 */
public final class CandidateSearch {

  private CandidateSearch() {}

  /** The outcome, and the structure that was used, if any. */
  public record Done(Placing.Outcome outcome, Optional<String> structure) {}

  public static Done search(
      PointedCone cone, Placing placing, Candidates candidates, BooleanSupplier enough, Run run) {
    Tuning tuning = placing.tuning();
    boolean looks = tuning.uses(Tuning.Shortcut.STRUCTURE);
    if (looks && Structure.isSeriesParallel(cone)) {
      return new Done(
          Placing.Outcome.of(0),
          Optional.of("the matrix is unimodular, so nothing had to be placed"));
    }
    if (looks && FewFacets.showsCompressed(cone, run)) {
      return new Done(
          Placing.Outcome.of(0),
          Optional.of("no generator is higher than 1 over a facet, so nothing had to be placed"));
    }
    List<int[]> summands = looks ? Structure.summands(cone) : List.of();
    if (summands.isEmpty()) {
      return whole(cone, placing, candidates, enough, run);
    }
    int[] representative = Permutation.orbitRepresentatives(cone.symmetries(), cone.size());
    Set<Integer> done = new HashSet<>();
    long peak = 0;
    for (int[] summand : summands) {
      if (!done.add(Arrays.stream(summand).map(g -> representative[g]).min().orElseThrow())) {
        continue;
      }
      LatticeCoordinates part =
          new LatticeCoordinates(new FaceChain(cone, summand, run).face(summand.length), run);
      Candidates inner = candidates.through(part::toUser);
      peak =
          Math.max(
              peak,
              search(
                      part.cone(),
                      new Placing(placing.skipping(), tuning, Checkpoints.NONE),
                      inner,
                      enough,
                      run)
                  .outcome()
                  .peakFacets());
    }
    return new Done(
        Placing.Outcome.of(peak),
        Optional.of(
            "the cone is a direct sum, so one of each kind among its "
                + summands.size()
                + " summands was placed"));
  }

  /** A placing that an earlier run has begun goes on. Otherwise the descent is tried first. */
  private static Done whole(
      PointedCone cone, Placing placing, Candidates candidates, BooleanSupplier enough, Run run) {
    Tuning tuning = placing.tuning();
    Optional<PlacingState> begun = placing.checkpoints().load();
    Optional<Pulling.Found> pulled =
        begun.isEmpty()
                && tuning.uses(Tuning.Shortcut.STRUCTURE)
                && tuning.uses(Tuning.Shortcut.CORES)
            ? Pulling.ifItPays(cone, run)
            : Optional.empty();
    if (pulled.isEmpty()) {
      run.progress().phase("Placing generators");
      return new Done(placing.searchFrom(begun, cone, candidates, enough, run), Optional.empty());
    }
    new DescentSearch(cone, tuning, placing.checkpoints().descent(), candidates)
        .search(pulled.get().pyramids(), enough, run);
    List<IntVector> facets = pulled.get().facets();
    return new Done(
        new Placing.Outcome(facets.size(), Optional.of(facets), false),
        Optional.of("descent through the faces left only some pyramids to be placed"));
  }
}
