package org.lacuna.engine.completion;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.BruteForce;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cone.Cone;
import org.lacuna.engine.run.Run;

class CompletionTest {
  @Test
  void agreesWithBruteForce() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Cone cone = RandomCones.small(random);
      BruteForce twin = new BruteForce(cone.generators());
      assertEquals(
          Optional.of(twin.hilbertBasis(false)),
          Completion.hilbertBasis(
              List.copyOf(twin.facets()), cone.ambient(), Optional.empty(), Run.quiet()),
          cone.toString());
    }
  }
}
