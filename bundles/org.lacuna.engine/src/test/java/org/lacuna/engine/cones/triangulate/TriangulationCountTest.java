package org.lacuna.engine.cones.triangulate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.Engine;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Tuning;

class TriangulationCountTest {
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
        Triangulation counted = TriangulationCount.of(engine);
        assertEquals(
            RandomCones.basis(
                    cone, Algorithm.FULL, Tuning.DEFAULT.without(Tuning.Shortcut.CHOSEN_ORDER), 1)
                .effort()
                .simplices(),
            counted.simplices().longValueExact());
        assertEquals(counted.volume(), TriangulationCount.of(other).volume());
      }
    }
  }
}
