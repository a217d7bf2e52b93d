package org.lacuna.engine.cones.hilbert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.foundations.run.CheckFailedException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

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
    LatticeCoordinates coordinates =
        new LatticeCoordinates(
            Cone.inIntegerLattice(2, RandomCones.vectors("1 0, 1 3"), List.of()), run);
    BasisSearch search =
        new BasisSearch(coordinates, new PointOrbits(coordinates, run), Tuning.DEFAULT, run);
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
}
