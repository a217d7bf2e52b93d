package org.lacuna.engine.cones.hilbert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacuna.engine.cones.completion.Completion;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.placing.Checkpoints;
import org.lacuna.engine.cones.placing.Placing;
import org.lacuna.engine.cones.reduction.Reduction;
import org.lacuna.engine.cones.reduction.ReductionState;
import org.lacuna.engine.cones.reduction.Thinning;
import org.lacuna.engine.cones.simplex.Candidates;
import org.lacuna.engine.cones.slices.Slices;
import org.lacuna.engine.cones.symmetric.SymmetricMethod;
import org.lacuna.engine.foundations.arith.DegreeBound;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.CheckFailedException;
import org.lacuna.engine.foundations.run.Race;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.engine.foundations.run.Tuning;

/**
 * Runs one method at a time on a cone, and sorts what it finds into orbits.
 *
 * @param candidates hears of each collection of candidates that a placing starts to fill
 */
record Methods(
    LatticeCoordinates coordinates,
    PointOrbits orbits,
    Tuning tuning,
    Checkpoints checkpoints,
    Optional<DegreeBound> bound,
    Consumer<Candidates> candidates) {
  /**
   * What a method found: orbits, and for a method that lists them, all elements as it found them.
   */
  record Found(
      List<PointOrbits.PointOrbit> orbits,
      Optional<Set<IntVector>> listed,
      HilbertBasis.Effort effort) {}

  Found find(Algorithm algorithm, Run run) {
    return switch (algorithm) {
      case AUTO -> chosen(run);
      case COMBINED -> combined(tuning.without(Tuning.Shortcut.STRUCTURE), run);
      case PARTIAL -> withoutSymmetry(algorithm, Placing.Skipping.EVERYWHERE, run);
      case PARTIAL_FLAT -> withoutSymmetry(algorithm, Placing.Skipping.TOP_LEVEL, run);
      case FULL -> withoutSymmetry(algorithm, Placing.Skipping.NOWHERE, run);
      case SYMMETRIC -> symmetric(run);
    };
  }

  /** Placing also stands in for a completion whose numbers outgrow a word. */
  private Found chosen(Run run) {
    List<IntVector> forms = coordinates.inequalities();
    List<Function<Run, Optional<Found>>> methods = new ArrayList<>();
    for (MethodChoice.Method method : MethodChoice.of(coordinates.cone(), forms, bound, tuning)) {
      methods.add(
          switch (method) {
            case COMPLETION -> own -> byCompletion(forms, own);
            case PLACING -> own -> Optional.of(combined(tuning, own));
            case SLICES -> own -> Optional.of(bySlices(own));
          });
    }
    return Race.first(methods, run).orElseGet(() -> combined(tuning, run));
  }

  private Optional<Found> byCompletion(List<IntVector> forms, Run run) {
    run.progress().phase("Cutting with half-spaces");
    return Completion.hilbertBasis(
            forms, coordinates.cone().dimension(), bound, checkpoints.completion(), run)
        .map(
            elements ->
                inOrbits(
                    elements, new HilbertBasis.Effort("completion", 0, elements.size(), 0), run));
  }

  private Found bySlices(Run run) {
    run.progress().phase("Listing points by degree");
    Set<IntVector> elements = Slices.hilbertBasis(coordinates.cone(), bound.orElseThrow(), run);
    return inOrbits(elements, new HilbertBasis.Effort("slices", 0, elements.size(), 0), run);
  }

  private Found symmetric(Run run) {
    PointedCone cone = coordinates.cone();
    SymmetricMethod.Found found =
        SymmetricMethod.hilbertBasis(cone.generators(), cone.symmetries(), cone.dimension(), run);
    return inOrbits(
        found.elements().stream().filter(this::isWanted).collect(Collectors.toSet()),
        new HilbertBasis.Effort(
            Algorithm.SYMMETRIC.toString(),
            found.simplices(),
            found.candidates(),
            found.peakFacets()),
        run);
  }

  private boolean isWanted(IntVector point) {
    return bound.isEmpty() || bound.get().admits(point);
  }

  private Found combined(Tuning shortcuts, Run run) {
    Placing placing =
        new Placing(Placing.Skipping.EVERYWHERE, shortcuts, checkpoints, thinning(coordinates));
    return place(
        orbits,
        Algorithm.COMBINED,
        found -> CandidateSearch.search(coordinates.cone(), placing, found, () -> false, run),
        run);
  }

  private Optional<Thinning> thinning(LatticeCoordinates frame) {
    return Optional.of(new Thinning(frame.source(), bound.orElse(null)));
  }

  private Found place(
      PointOrbits group,
      Algorithm algorithm,
      Function<Candidates, CandidateSearch.Done> search,
      Run run) {
    if (bound.isEmpty()) {
      BasisSize.requireWithinLimit(coordinates.cone(), run);
    }
    Candidates found = bound.map(Candidates::new).orElseGet(() -> new Candidates(candidate -> {}));
    candidates.accept(found);
    run.progress().phase("Placing generators");
    CandidateSearch.Done done = search.apply(found);
    Placing.Outcome outcome = done.outcome();
    run.progress().phase("Reducing candidates");
    // A reduction that began before the placing was widened may lack candidates.
    StateKeeper<ReductionState> keeper =
        outcome.isWidened() ? StateKeeper.none() : checkpoints.reduction();
    List<PointOrbits.PointOrbit> irreducible =
        new Reduction(
                group,
                outcome.facets().orElse(List.of()),
                tuning.uses(Tuning.Shortcut.NARROW_SIMPLEX) && !found.points().isEmpty(),
                run)
            .irreducible(found.points(), keeper);
    irreducible.removeIf(orbit -> !isWanted(orbit.least()));
    return new Found(
        irreducible,
        Optional.empty(),
        new HilbertBasis.Effort(
            algorithm.toString(),
            found.simplices(),
            found.points().size(),
            outcome.peakFacets(),
            done.structure(),
            Optional.empty()));
  }

  private Found withoutSymmetry(Algorithm algorithm, Placing.Skipping skipping, Run run) {
    LatticeCoordinates plain = new LatticeCoordinates(coordinates.source().withoutSymmetry(), run);
    Placing placing =
        new Placing(skipping, tuning.without(Tuning.Shortcut.CORES), checkpoints, thinning(plain));
    Found found =
        place(
            new PointOrbits(plain, run),
            algorithm,
            points ->
                new CandidateSearch.Done(
                    placing.search(plain.cone(), points, () -> false, run), Optional.empty()),
            run);
    return inOrbits(
        found.orbits().stream().map(PointOrbits.PointOrbit::least).collect(Collectors.toSet()),
        found.effort(),
        run);
  }

  /** Sorts listed elements into orbits. That they make whole orbits is a check of its own. */
  private Found inOrbits(Set<IntVector> elements, HilbertBasis.Effort effort, Run run) {
    List<PointOrbits.PointOrbit> sorted = new ArrayList<>();
    Set<IntVector> closed = new HashSet<>();
    for (IntVector element : elements) {
      if (!closed.contains(element)) {
        run.poll();
        sorted.add(orbits.orbitOf(element));
        closed.addAll(orbits.points(sorted.get(sorted.size() - 1)));
      }
    }
    compare(effort.method(), elements, "symmetry", closed);
    return new Found(sorted, Optional.of(elements), effort);
  }

  Set<IntVector> elements(Found found) {
    return found
        .listed()
        .orElseGet(
            () ->
                found.orbits().stream()
                    .flatMap(orbit -> orbits.points(orbit).stream())
                    .collect(Collectors.toSet()));
  }

  void compare(String firstName, Set<IntVector> first, String secondName, Set<IntVector> second) {
    if (first.equals(second)) {
      return;
    }
    IntVector x =
        Stream.concat(first.stream(), second.stream())
            .filter(y -> first.contains(y) != second.contains(y))
            .min(Comparator.naturalOrder())
            .orElseThrow();
    throw new CheckFailedException(
        "the check failed: ("
            + coordinates.toUser(x).join(", ")
            + ") is in the basis by "
            + (first.contains(x) ? firstName : secondName)
            + " and not by "
            + (first.contains(x) ? secondName : firstName)
            + "; trust neither answer, and please report the model");
  }
}
