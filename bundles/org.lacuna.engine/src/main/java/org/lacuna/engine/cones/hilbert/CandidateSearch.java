package org.lacuna.engine.cones.hilbert;

import java.util.Arrays;
import java.util.Comparator;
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
import org.lacuna.engine.cones.pyramid.Pyramids;
import org.lacuna.engine.cones.pyramid.Searched;
import org.lacuna.engine.cones.simplex.Candidates;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * Chooses how candidates are found: not at all, summand by summand, or by placing the whole cone.
 */
public final class CandidateSearch {
  private static final int FIRST_PYRAMIDS = 64;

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
      // The descent keeps no state, so a run that is to resume is placed.
      Optional<Pulling.Found> pulled =
          looks
                  && tuning.uses(Tuning.Shortcut.CORES)
                  && placing.checkpoints().equals(Checkpoints.NONE)
              ? Pulling.ifItPays(cone, run)
              : Optional.empty();
      if (pulled.isPresent()) {
        return inPyramids(cone, pulled.get(), tuning, candidates, enough, run);
      }
      run.progress().phase("Placing generators");
      return new Done(placing.search(cone, candidates, enough, run), Optional.empty());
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

  /** The small pyramids go first, in ever longer lists, since one hole may be enough. */
  private static Done inPyramids(
      PointedCone cone,
      Pulling.Found pulled,
      Tuning tuning,
      Candidates candidates,
      BooleanSupplier enough,
      Run run) {
    run.progress().phase("Searching pyramids");
    List<long[]> pyramids =
        pulled.pyramids().stream().sorted(Comparator.comparingInt(Bits::size)).toList();
    Searched searched = new Searched(cone, tuning.withSymmetryFrom(0), run);
    for (int from = 0; !enough.getAsBoolean() && from < pyramids.size(); ) {
      int start = from;
      from = Math.min(pyramids.size(), 2 * from + FIRST_PYRAMIDS);
      new Pyramids(cone, null, true, tuning, pyramids.subList(start, from), false)
          .searchInto(
              candidates,
              searched,
              done -> run.progress().advance((long) start + done.size(), pyramids.size()),
              run);
    }
    return new Done(
        new Placing.Outcome(pulled.facets().size(), Optional.of(pulled.facets()), false),
        Optional.of("descent through the faces left only some pyramids to be placed"));
  }
}
