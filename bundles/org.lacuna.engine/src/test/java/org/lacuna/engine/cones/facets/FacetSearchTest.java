package org.lacuna.engine.cones.facets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.BruteForce;
import org.lacuna.engine.Engine;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;

class FacetSearchTest {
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
            FacetSearch.of(plain).stream()
                .map(FacetOrbit::representative)
                .collect(Collectors.toSet()));
        assertEquals(
            expected.size(),
            FacetSearch.of(engine).stream()
                .filter(orbit -> expected.contains(orbit.representative()))
                .mapToLong(FacetOrbit::size)
                .sum());
      }
    }
  }
}
