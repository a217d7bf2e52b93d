package org.lacuna.engine.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacuna.engine.Algorithm;
import org.lacuna.engine.HilbertBasis;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.arith.RationalVector;
import org.lacuna.engine.completion.Completion;
import org.lacuna.engine.cone.ColumnWeights;
import org.lacuna.engine.cone.ExtremeRays;
import org.lacuna.engine.cone.Frame;
import org.lacuna.engine.cone.PointOrbits;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.placing.Checkpoints;
import org.lacuna.engine.placing.Harvest;
import org.lacuna.engine.placing.Placing;
import org.lacuna.engine.placing.Tuning;
import org.lacuna.engine.reduction.Reduction;
import org.lacuna.engine.run.CheckFailedException;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.symmetric.SymmetricMethod;

/** A Hilbert basis in three phases: candidates, reduction, and the orbits in the user's terms. */
public final class BasisSearch {
  private static final Comparator<HilbertBasis.Orbit> ORDER =
      Comparator.comparing((HilbertBasis.Orbit orbit) -> orbit.degree().orElse(BigInteger.ZERO))
          .thenComparing(HilbertBasis.Orbit::size)
          .thenComparing(HilbertBasis.Orbit::representative);

  private static final int WARM_STARTS = 256;

  private final Frame frame;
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

  public BasisSearch(Frame frame, PointOrbits orbits, Tuning tuning, Run run) {
    this(frame, orbits, tuning, Checkpoints.NONE, run);
  }

  public BasisSearch(
      Frame frame, PointOrbits orbits, Tuning tuning, Checkpoints checkpoints, Run run) {
    this.checkpoints = checkpoints;
    this.frame = frame;
    this.orbits = orbits;
    this.tuning = tuning;
    this.run = run;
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
                      + frame.toUser(x).join(", ")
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
      case AUTO -> byCompletion().orElseGet(() -> combined(tuning));
      case COMBINED -> combined(tuning.without(Tuning.Lever.STRUCTURE));
      case PARTIAL -> withoutSymmetry(algorithm, Placing.Skipping.EVERYWHERE);
      case PARTIAL_FLAT -> withoutSymmetry(algorithm, Placing.Skipping.TOP_LEVEL);
      case FULL -> withoutSymmetry(algorithm, Placing.Skipping.NOWHERE);
      case SYMMETRIC -> {
        SymmetricMethod.Found found =
            SymmetricMethod.hilbertBasis(
                frame.cone().generators(),
                frame.cone().symmetries(),
                frame.cone().dimension(),
                run);
        yield inOrbits(
            found.elements(),
            new HilbertBasis.Effort(
                algorithm.toString(), found.simplices(), found.candidates(), found.peakFacets()));
      }
    };
  }

  /** Triangulating costs with the rays, and completion with the inequalities. */
  private Optional<Found> byCompletion() {
    PointedCone cone = frame.cone();
    int dimension = cone.dimension();
    if (!tuning.uses(Tuning.Lever.COMPLETION)) {
      return Optional.empty();
    }
    List<IntVector> forms =
        frame.source().inequalities().stream()
            .map(frame::formOnPoints)
            .map(IntVector::primitive)
            .filter(form -> !form.isZero())
            .distinct()
            .toList();
    if (forms.isEmpty() || forms.size() > 2 * dimension || cone.size() <= forms.size()) {
      return Optional.empty();
    }
    run.progress().phase("Cutting with half-spaces");
    return Completion.hilbertBasis(forms, dimension, run)
        .map(
            elements ->
                inOrbits(elements, new HilbertBasis.Effort("completion", 0, elements.size(), 0)));
  }

  private Found combined(Tuning levers) {
    return place(
        orbits,
        Algorithm.COMBINED,
        harvest ->
            CandidateSearch.search(
                frame.cone(),
                new Placing(Placing.Skipping.EVERYWHERE, levers, checkpoints),
                harvest,
                () -> false,
                run));
  }

  private Found place(
      PointOrbits group, Algorithm algorithm, Function<Harvest, CandidateSearch.Done> search) {
    Harvest harvest = new Harvest(candidate -> {});
    run.progress().phase("Placing generators");
    CandidateSearch.Done done = search.apply(harvest);
    Placing.Outcome outcome = done.outcome();
    run.progress().phase("Reducing candidates");
    return new Found(
        Reduction.irreducible(
            frame,
            group,
            harvest.candidates(),
            outcome.facets(),
            tuning.uses(Tuning.Lever.NARROW_SIMPLEX),
            run),
        Optional.empty(),
        new HilbertBasis.Effort(
            algorithm.toString(),
            harvest.simplices(),
            harvest.candidates().size(),
            outcome.peakFacets(),
            done.structure(),
            Optional.empty()));
  }

  private Found withoutSymmetry(Algorithm algorithm, Placing.Skipping skipping) {
    Frame plain = new Frame(frame.source().withoutSymmetry(), run);
    Found found =
        place(
            new PointOrbits(plain, run),
            algorithm,
            harvest ->
                new CandidateSearch.Done(
                    new Placing(skipping, tuning, checkpoints)
                        .search(plain.cone(), harvest, () -> false, run),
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
    run.progress().phase("Describing orbits");
    List<HilbertBasis.Orbit> bare =
        run.map(
            found.orbits().size(),
            i -> {
              PointOrbits.PointOrbit orbit = found.orbits().get(i);
              return new HilbertBasis.Orbit(
                  frame.toUser(orbit.least()),
                  frame.degree(orbit.least()),
                  orbit.size(),
                  Optional.empty());
            });
    bare.sort(ORDER);
    Optional<ColumnWeights> weights =
        found.orbits().stream().allMatch(orbit -> orbits.isGenerator(orbit.least()))
            ? Optional.empty()
            : Optional.of(new ColumnWeights(frame, run));
    // Neighbours in the sorted list share a simplex, in runs of a fixed length: so the weights
    // depend on the list alone.
    List<HilbertBasis.Orbit> described =
        run.flatMap(
            (bare.size() + WARM_STARTS - 1) / WARM_STARTS,
            part -> {
              Optional<Function<IntVector, RationalVector>> solver =
                  weights.map(ColumnWeights::warm);
              return bare
                  .subList(part * WARM_STARTS, Math.min(bare.size(), (part + 1) * WARM_STARTS))
                  .stream()
                  .map(
                      orbit ->
                          new HilbertBasis.Orbit(
                              orbit.representative(),
                              orbit.degree(),
                              orbit.size(),
                              solver
                                  .filter(
                                      s ->
                                          !orbits.isGenerator(
                                              frame.fromUser(orbit.representative())))
                                  .map(s -> s.apply(orbit.representative()))))
                  .toList();
            });
    return new HilbertBasis(
        frame.lattice().rank(),
        ExtremeRays.count(frame, run),
        orbits.groupOrder(),
        described,
        frame.lines().basis(),
        frame.missingUnit(),
        found.effort());
  }
}
