package org.lacuna.engine.cones.normal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.engine.Engine;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.cones.placing.Checkpoints;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;

class HoleSearchTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"2; 1", "1 0,1 2; 1 1", "1 0 0,1 2 0; 1 1 0", "1 0 0,-1 0 0,0 1 0,0 1 2; 0 1 1"})
  void aSimplicialConeCanHaveAHole(String generators, String hole) {
    IntVector expected = IntVector.valueOf(hole);
    Cone cone = Cone.inIntegerLattice(expected.size(), RandomCones.vectors(generators), List.of());
    for (int threads = 1; threads <= 2; threads++) {
      try (Engine engine = new Engine(cone, threads, Progress.NONE)) {
        assertEquals(Optional.of(expected), HoleSearch.of(engine).map(Hole::vector));
        assertFalse(HoleSearch.isNormal(cone, Checkpoints.NONE, engine.run()));
      }
    }
  }

  @Test
  void theFirstHoleIsABasisElement() {
    Random random = new Random(5);
    for (int i = 0; i < 150; i++) {
      Cone cone = i % 2 == 0 ? RandomCones.small(random) : RandomCones.medium(random);
      List<IntVector> holes =
          RandomCones.basis(cone).orbits().stream()
              .filter(HilbertBasis.Orbit::isHole)
              .map(HilbertBasis.Orbit::representative)
              .toList();
      try (Engine engine = new Engine(cone, 2, Progress.NONE)) {
        Optional<Hole> hole = HoleSearch.of(engine);
        assertEquals(holes.isEmpty(), hole.isEmpty());
        hole.ifPresent(
            found ->
                assertTrue(
                    RandomCones.elements(cone, RandomCones.basis(cone)).contains(found.vector())
                        && !cone.generators().contains(found.vector())));
      }
    }
  }
}
