package org.lacuna.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.Frame;
import org.lacuna.engine.cone.PointOrbits;
import org.lacuna.engine.placing.Tuning;
import org.lacuna.engine.run.CheckFailedException;
import org.lacuna.engine.run.Progress;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.search.BasisSearch;

class AlgorithmsTest {
  @Test
  void allAlgorithmsAgreeOnRandomConesWithRandomGroups() {
    Random random = new Random(11);
    for (int i = 0; i < 160; i++) {
      Cone cone = i % 2 == 0 ? RandomCones.small(random) : RandomCones.medium(random);
      List<HilbertBasis.Orbit> expected =
          RandomCones.basis(cone, Algorithm.COMBINED, Tuning.DEFAULT.withSymmetryFrom(0), 1)
              .orbits();
      for (Algorithm algorithm : Algorithm.values()) {
        assertEquals(
            expected,
            RandomCones.basis(cone, algorithm, Tuning.DEFAULT, 1 + i % 3).orbits(),
            algorithm + " " + cone);
      }
    }
  }

  @Test
  void aDifferenceNamesAVector() {
    Run run = Run.quiet();
    Frame frame =
        new Frame(Cone.inIntegerLattice(2, RandomCones.vectors("1 0, 1 3"), List.of()), run);
    BasisSearch search = new BasisSearch(frame, new PointOrbits(frame, run), Tuning.DEFAULT, run);
    String message =
        assertThrows(
                CheckFailedException.class,
                () ->
                    search.compare(
                        "one",
                        Set.copyOf(RandomCones.vectors("1 0")),
                        "other",
                        Set.copyOf(RandomCones.vectors("1 0, 1 2"))))
            .getMessage();
    assertTrue(message.contains("(1, 2) is in the basis by other and not by one"), message);
  }

  @Test
  void facetsAgreeWithBruteForce() {
    Random random = new Random(12);
    for (int i = 0; i < 150; i++) {
      Cone cone = RandomCones.small(random);
      Set<IntVector> expected = new BruteForce(cone.generators()).facets();
      try (Engine engine = new Engine(cone, 1, Progress.NONE);
          Engine plain = new Engine(cone.withoutSymmetry(), 1, Progress.NONE)) {
        assertEquals(
            expected,
            plain.facets().stream().map(FacetOrbit::representative).collect(Collectors.toSet()));
        assertEquals(
            expected.size(),
            engine.facets().stream()
                .filter(orbit -> expected.contains(orbit.representative()))
                .mapToLong(FacetOrbit::size)
                .sum());
      }
    }
  }

  @Test
  void theCountedTriangulationIsTheOneThatIsBuiltAndItsVolumeIgnoresTheOrder() {
    Random random = new Random(13);
    for (int i = 0; i < 60; i++) {
      Cone cone = RandomCones.medium(random).withoutSymmetry();
      List<IntVector> reversed = new ArrayList<>(cone.generators());
      Collections.reverse(reversed);
      try (Engine engine = new Engine(cone, 2, Progress.NONE);
          Engine other =
              new Engine(
                  new Cone(cone.ambient(), reversed, cone.lattice(), List.of()),
                  1,
                  Progress.NONE)) {
        Triangulation counted = engine.triangulation();
        assertEquals(
            RandomCones.basis(
                    cone, Algorithm.FULL, Tuning.DEFAULT.without(Tuning.Lever.CHOSEN_ORDER), 1)
                .effort()
                .simplices(),
            counted.simplices().longValueExact());
        assertEquals(counted.volume(), other.triangulation().volume());
      }
    }
  }

  @Test
  void familiesOfHolesAreExactlyWhatEnumerationFinds() {
    Random random = new Random(14);
    int infinite = 0;
    for (int i = 0; i < 80; i++) {
      List<IntVector> generators =
          Stream.generate(() -> IntVector.of(random.nextInt(4), random.nextInt(3), 1))
              .distinct()
              .limit(4 + random.nextInt(2))
              .toList();
      Cone cone = Cone.inOwnLattice(3, generators, List.of());
      Set<IntVector> expected =
          sums(IntVector.zero(3), RandomCones.elements(cone, RandomCones.basis(cone)));
      expected.removeAll(sums(IntVector.zero(3), generators));
      try (Engine engine = new Engine(cone, 1, Progress.NONE)) {
        HoleFamilies holes = engine.holes(engine.hilbertBasis(Algorithm.AUTO));
        List<IntVector> described =
            holes.families().stream()
                .flatMap(
                    family ->
                        sums(family.hole(), family.face().stream().map(generators::get).toList())
                            .stream())
                .toList();
        assertTrue(holes.complete());
        assertEquals(expected, Set.copyOf(described), generators.toString());
        assertTrue(!holes.disjoint() || described.size() == expected.size());
        infinite += holes.families().stream().anyMatch(family -> !family.face().isEmpty()) ? 1 : 0;
      }
    }
    assertTrue(infinite > 10);
  }

  /** The start plus all sums of steps, up to degree 9. */
  private static Set<IntVector> sums(IntVector start, Collection<IntVector> steps) {
    Set<IntVector> sums = new HashSet<>();
    for (Deque<IntVector> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
      IntVector sum = open.pop();
      if (sum.word(2) <= 9 && sums.add(sum)) {
        steps.forEach(step -> open.push(sum.plus(step)));
      }
    }
    return sums;
  }
}
