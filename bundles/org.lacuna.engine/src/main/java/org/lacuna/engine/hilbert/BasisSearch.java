package org.lacuna.engine.hilbert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacuna.engine.Engine;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.completion.Completion;
import org.lacuna.engine.cone.LatticeCoordinates;
import org.lacuna.engine.cone.PointOrbits;
import org.lacuna.engine.placing.Checkpoints;
import org.lacuna.engine.placing.Placing;
import org.lacuna.engine.reduction.Reduction;
import org.lacuna.engine.run.CheckFailedException;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.run.Tuning;
import org.lacuna.engine.simplex.Candidates;
import org.lacuna.engine.symmetric.SymmetricMethod;

/** A Hilbert basis in three phases: candidates, reduction, and the orbits in the user's terms. */
public final class BasisSearch {

  private final LatticeCoordinates coordinates;
  private final PointOrbits orbits;
  private final Tuning tuning;
  private final Checkpoints checkpoints;
  private final Run run;

  /**
   * What a method found: orbits, and for a method that lists them, all elements as it found them.
   */
  record Found(
      List<PointOrbits.PointOrbit> orbits,
      Optional<Set<IntVector>> listed,
      HilbertBasis.Effort effort) {}

  public BasisSearch(LatticeCoordinates coordinates, PointOrbits orbits, Tuning tuning, Run run) {
    this(coordinates, orbits, tuning, Checkpoints.NONE, run);
  }

  public BasisSearch(
      LatticeCoordinates coordinates,
      PointOrbits orbits,
      Tuning tuning,
      Checkpoints checkpoints,
      Run run) {
    this.checkpoints = checkpoints;
    this.coordinates = coordinates;
    this.orbits = orbits;
    this.tuning = tuning;
    this.run = run;
  }

  public static BasisSearch on(Engine engine) {
    return new BasisSearch(
        engine.coordinates(), engine.orbits(), Tuning.DEFAULT, engine.checkpoints(), engine.run());
  }

  public HilbertBasis hilbertBasis(Algorithm algorithm) {
    return describe(find(algorithm));
  }

  /** Runs the algorithm and an independent one, and compares their bases element by element. */
  public HilbertBasis crossChecked(Algorithm algorithm) {
    Found first = find(algorithm);
    Found second =
        find(algorithm == Algorithm.SYMMETRIC ? Algorithm.COMBINED : Algorithm.SYMMETRIC);
    run.progress().phase("Comparing the two bases");
    compare(first.effort().method(), elements(first), second.effort().method(), elements(second));
    HilbertBasis.Effort effort = first.effort();
    return describe(
        new Found(
            first.orbits(),
            first.listed(),
            new HilbertBasis.Effort(
                effort.method(),
                effort.simplices(),
                effort.candidates(),
                effort.peakFacets(),
                effort.structure(),
                Optional.of(second.effort().method()))));
  }

  /** Throws a {@link CheckFailedException} that names a vector which only one of the sets has. */
  public void compare(
      String firstName, Set<IntVector> first, String secondName, Set<IntVector> second) {
    Stream.concat(first.stream(), second.stream())
        .filter(x -> first.contains(x) != second.contains(x))
        .min(Comparator.naturalOrder())
        .ifPresent(
            x -> {
              throw new CheckFailedException(
                  "the check failed: ("
                      + coordinates.toUser(x).join(", ")
                      + ") is in the basis by "
                      + (first.contains(x) ? firstName : secondName)
                      + " and not by "
                      + (first.contains(x) ? secondName : firstName)
                      + "; trust neither answer, and please report the model");
            });
  }

  private Set<IntVector> elements(Found found) {
    return found
        .listed()
        .orElseGet(
            () ->
                found.orbits().stream()
                    .flatMap(orbit -> orbits.points(orbit).stream())
                    .collect(Collectors.toSet()));
  }

  private Found find(Algorithm algorithm) {
    return switch (algorithm) {
      case AUTO -> chosen();
      case COMBINED -> combined(tuning.without(Tuning.Shortcut.STRUCTURE));
      case PARTIAL -> withoutSymmetry(algorithm, Placing.Skipping.EVERYWHERE);
      case PARTIAL_FLAT -> withoutSymmetry(algorithm, Placing.Skipping.TOP_LEVEL);
      case FULL -> withoutSymmetry(algorithm, Placing.Skipping.NOWHERE);
      case SYMMETRIC -> {
        SymmetricMethod.Found found =
            SymmetricMethod.hilbertBasis(
                coordinates.cone().generators(),
                coordinates.cone().symmetries(),
                coordinates.cone().dimension(),
                run);
        yield inOrbits(
            found.elements(),
            new HilbertBasis.Effort(
                algorithm.toString(), found.simplices(), found.candidates(), found.peakFacets()));
      }
    };
  }

  /** Placing also stands in for a completion whose numbers outgrow a word. */
  private Found chosen() {
    List<IntVector> forms = coordinates.inequalities();
    return switch (MethodChoice.of(coordinates.cone(), forms, tuning)) {
      case COMPLETION -> byCompletion(forms).orElseGet(() -> combined(tuning));
      case PLACING -> combined(tuning);
    };
  }

  private Optional<Found> byCompletion(List<IntVector> forms) {
    run.progress().phase("Cutting with half-spaces");
    return Completion.hilbertBasis(forms, coordinates.cone().dimension(), run)
        .map(
            elements ->
                inOrbits(elements, new HilbertBasis.Effort("completion", 0, elements.size(), 0)));
  }

  private Found combined(Tuning shortcuts) {
    return place(
        orbits,
        Algorithm.COMBINED,
        candidates ->
            CandidateSearch.search(
                coordinates.cone(),
                new Placing(Placing.Skipping.EVERYWHERE, shortcuts, checkpoints),
                candidates,
                () -> false,
                run));
  }

  private Found place(
      PointOrbits group, Algorithm algorithm, Function<Candidates, CandidateSearch.Done> search) {
    Candidates candidates = new Candidates(candidate -> {});
    run.progress().phase("Placing generators");
    CandidateSearch.Done done = search.apply(candidates);
    Placing.Outcome outcome = done.outcome();
    run.progress().phase("Reducing candidates");
    return new Found(
        Reduction.irreducible(
            coordinates,
            group,
            candidates.points(),
            outcome.facets(),
            tuning.uses(Tuning.Shortcut.NARROW_SIMPLEX),
            run),
        Optional.empty(),
        new HilbertBasis.Effort(
            algorithm.toString(),
            candidates.simplices(),
            candidates.points().size(),
            outcome.peakFacets(),
            done.structure(),
            Optional.empty()));
  }

  private Found withoutSymmetry(Algorithm algorithm, Placing.Skipping skipping) {
    LatticeCoordinates plain = new LatticeCoordinates(coordinates.source().withoutSymmetry(), run);
    Found found =
        place(
            new PointOrbits(plain, run),
            algorithm,
            candidates ->
                new CandidateSearch.Done(
                    new Placing(skipping, tuning, checkpoints)
                        .search(plain.cone(), candidates, () -> false, run),
                    Optional.empty()));
    return inOrbits(
        found.orbits().stream().map(PointOrbits.PointOrbit::least).collect(Collectors.toSet()),
        found.effort());
  }

  /** Sorts listed elements into orbits. That they make whole orbits is a check of its own. */
  private Found inOrbits(Set<IntVector> elements, HilbertBasis.Effort effort) {
    List<PointOrbits.PointOrbit> sorted = new ArrayList<>();
    Set<IntVector> closed = new HashSet<>();
    for (IntVector element : elements) {
      if (!closed.contains(element)) {
        sorted.add(orbits.orbitOf(element));
        closed.addAll(orbits.points(sorted.get(sorted.size() - 1)));
      }
    }
    compare(effort.method(), elements, "symmetry", closed);
    return new Found(sorted, Optional.of(elements), effort);
  }

  private HilbertBasis describe(Found found) {
    return new BasisDescription(coordinates, orbits, run).of(found.orbits(), found.effort());
  }
}
