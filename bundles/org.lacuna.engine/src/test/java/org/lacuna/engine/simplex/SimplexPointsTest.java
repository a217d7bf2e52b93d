package org.lacuna.engine.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.Cone;
import org.lacuna.engine.hilbert.Algorithm;
import org.lacuna.engine.run.Tuning;

class SimplexPointsTest {
  @Test
  void subdividingALargeSimplexAgreesWithListingIt() {
    Random random = new Random(8);
    for (int i = 0; i < 6; i++) {
      Cone cone =
          Cone.inIntegerLattice(
              3,
              Stream.generate(
                      () ->
                          IntVector.of(
                              random.nextInt(160) - 80,
                              random.nextInt(160) - 80,
                              10 + random.nextInt(30)))
                  .limit(3)
                  .toList(),
              List.of());
      assertEquals(
          RandomCones.basis(cone, Algorithm.SYMMETRIC, Tuning.DEFAULT, 1).orbits(),
          RandomCones.basis(cone).orbits());
    }
  }
}
