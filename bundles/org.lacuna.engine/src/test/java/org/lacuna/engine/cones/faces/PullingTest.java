package org.lacuna.engine.cones.faces;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.LinearSymmetry;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.cones.hull.AllFacets;
import org.lacuna.engine.cones.hull.FacetOrbits;
import org.lacuna.engine.cones.hull.InsertionOrder;
import org.lacuna.engine.cones.normal.HoleSearch;
import org.lacuna.engine.cones.placing.Checkpoints;
import org.lacuna.engine.cones.placing.PlacingState;
import org.lacuna.engine.cones.pyramid.DescentState;
import org.lacuna.engine.cones.pyramid.Pyramids;
import org.lacuna.engine.cones.pyramid.Searched;
import org.lacuna.engine.cones.reduction.Reduction;
import org.lacuna.engine.cones.simplex.Candidates;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Distributor;
import org.lacuna.engine.foundations.run.Memory;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.engine.foundations.run.Tuning;

/**
 * The descent through faces and the facets through generators, against a full triangulation and the
 * whole hull.
 */
class PullingTest {
  private static Cone random(Random random, int round) {
    return round % 8 == 0 ? RandomCones.medium(random) : RandomCones.small(random);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void thePyramidsHoldAnImageOfEachElement(int threads) {
    Random random = new Random(threads);
    int withHoles = 0;
    try (Run run = new Run(threads, Progress.NONE)) {
      for (int round = 0; round < 240; round++) {
        Cone given = random(random, round);
        LatticeCoordinates coordinates = new LatticeCoordinates(given, run);
        PointedCone cone = coordinates.cone();
        Pulling.Found pulled =
            Pulling.pyramids(cone, Incidence.of(cone, run), round % 3, cone.size(), run)
                .orElseThrow();
        Candidates candidates = new Candidates(any -> {});
        new Pyramids(cone, null, true, Tuning.DEFAULT, pulled.pyramids(), false)
            .searchHere(candidates, Searched.upToSymmetryAtOnce(cone, run), run);
        PointOrbits orbits = new PointOrbits(coordinates, run);
        Set<IntVector> found = new HashSet<>();
        for (PointOrbits.PointOrbit orbit :
            new Reduction(orbits, pulled.facets(), true, run)
                .irreducible(candidates.points(), StateKeeper.none())) {
          orbits.points(orbit).forEach(point -> found.add(coordinates.toUser(point)));
        }
        assertEquals(
            RandomCones.elements(
                given, RandomCones.basis(given, Algorithm.FULL, Tuning.DEFAULT, 1)),
            found,
            given.toString());
        withHoles += given.generators().containsAll(found) ? 0 : 1;
      }
    }
    assertTrue(withHoles > 50);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void theFacetsThroughGeneratorsAreAll(int threads) {
    Random random = new Random(10 + threads);
    try (Run run = new Run(threads, Progress.NONE)) {
      for (int round = 0; round < 240; round++) {
        PointedCone given = new LatticeCoordinates(random(random, round), run).cone();
        PointedCone cone = given.reordered(InsertionOrder.of(given, Tuning.DEFAULT, run));
        FacetOrbits whole =
            AllFacets.of(cone, Tuning.DEFAULT.without(Tuning.Shortcut.STRUCTURE), run);
        assertEquals(
            IntStream.range(0, whole.size()).mapToObj(whole::values).sorted().toList(),
            AllFacets.throughGenerators(cone, Long.MAX_VALUE, run)
                .orElseThrow()
                .allValues()
                .stream()
                .sorted()
                .toList());
      }
    }
  }

  /** The even vertices of a cube of dimension 8, in their own lattice or in Z^9. */
  private static Cone halfCube(boolean inOwnLattice) {
    List<IntVector> vertices =
        IntStream.range(0, 256)
            .filter(v -> Integer.bitCount(v) % 2 == 0)
            .mapToObj(
                v ->
                    IntVector.of(
                        IntStream.rangeClosed(0, 8).map(i -> i == 8 ? 1 : v >> i & 1).toArray()))
            .toList();
    Cone plain =
        inOwnLattice
            ? Cone.inOwnLattice(9, vertices, List.of())
            : Cone.inIntegerLattice(9, vertices, List.of());
    List<Permutation> group = LinearSymmetry.of(plain, Run.quiet());
    return inOwnLattice
        ? Cone.inOwnLattice(9, vertices, group)
        : Cone.inIntegerLattice(9, vertices, group);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theDefaultDescendsInACrowdedPolytopeAndFindsTheSameBasis(boolean inOwnLattice) {
    Cone cone = halfCube(inOwnLattice);
    HilbertBasis pulled = RandomCones.basis(cone);
    assertTrue(pulled.effort().structure().orElseThrow().startsWith("descent"));
    assertEquals(
        RandomCones.basis(cone, Algorithm.COMBINED, Tuning.DEFAULT, 2).orbits(), pulled.orbits());
    assertEquals(inOwnLattice, HoleSearch.isNormal(cone, Checkpoints.NONE, Run.quiet()));
  }

  private static HilbertBasis basis(
      Cone cone, Checkpoints checkpoints, Algorithm algorithm, int threads, double share) {
    try (Run run = new Run(threads, Memory.wholeHeap(), Progress.NONE, Distributor.LOCAL, share)) {
      return RandomCones.basis(cone, algorithm, Tuning.DEFAULT, checkpoints, run);
    }
  }

  /** Starts from a state, and keeps all that it is offered. */
  private static Checkpoints descending(Optional<DescentState> from, List<DescentState> offered) {
    return new Checkpoints() {
      @Override
      public StateKeeper<DescentState> descent() {
        return new StateKeeper<>() {
          @Override
          public Optional<DescentState> load() {
            return from;
          }

          @Override
          public void offer(Supplier<DescentState> state) {
            offered.add(state.get());
          }
        };
      }
    };
  }

  @ParameterizedTest
  @CsvSource({"true, 1", "false, 1", "false, 3"})
  void bothQuestionsResumeFromTheStatesOfEither(boolean inOwnLattice, int threads) {
    Cone cone = halfCube(inOwnLattice);
    List<DescentState> states = new ArrayList<>();
    HilbertBasis expected =
        basis(cone, descending(Optional.empty(), states), Algorithm.AUTO, threads, 0);
    assertTrue(states.size() > 2);
    int pyramids = states.get(states.size() - 1).searched().size();
    HoleSearch.isNormal(cone, descending(Optional.empty(), states), Run.quiet());
    for (int s = states.size() - 1; s >= 0; s -= 1 + states.size() / 6) {
      DescentState state = states.get(s);
      List<DescentState> later = new ArrayList<>();
      Checkpoints resumed = descending(Optional.of(state), later);
      assertEquals(expected.orbits(), basis(cone, resumed, Algorithm.AUTO, threads, 0).orbits());
      assertTrue(later.size() <= pyramids - state.searched().size(), "done work is repeated");
      assertEquals(inOwnLattice, HoleSearch.isNormal(cone, resumed, Run.quiet()));
    }
  }

  @Test
  void theDescentGivesUpIfItsPyramidsDoNotFit() {
    PointedCone cone = new LatticeCoordinates(halfCube(false), Run.quiet()).cone();
    Incidence incidence = Incidence.of(cone, Run.quiet());
    for (long bytes : List.of(10_000L, 10_000_000L)) {
      try (Run run =
          new Run(1, Memory.wholeHeap().atMost(bytes), Progress.NONE, Distributor.LOCAL, 1)) {
        assertEquals(
            bytes > 10_000, Pulling.pyramids(cone, incidence, 4, cone.size(), run).isPresent());
      }
    }
  }

  @Test
  void aPlacingThatHasBegunGoesOn() {
    Cone cone = halfCube(false);
    List<PlacingState> states = new ArrayList<>();
    Checkpoints kept =
        new Checkpoints() {
          @Override
          public Optional<PlacingState> load() {
            return states.stream().skip(states.size() / 2).findFirst();
          }

          @Override
          public void offer(Supplier<PlacingState> state) {
            states.add(state.get());
          }
        };
    HilbertBasis placed = basis(cone, kept, Algorithm.COMBINED, 1, 1);
    HilbertBasis resumed = basis(cone, kept, Algorithm.AUTO, 1, 1);
    assertEquals(placed.orbits(), resumed.orbits());
    assertEquals(Optional.empty(), resumed.effort().structure());
  }
}
