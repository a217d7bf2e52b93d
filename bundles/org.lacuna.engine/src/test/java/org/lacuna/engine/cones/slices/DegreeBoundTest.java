package org.lacuna.engine.cones.slices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.BruteForce;
import org.lacuna.engine.Engine;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.completion.Completion;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.BasisSearch;
import org.lacuna.engine.foundations.arith.DegreeBound;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateKeeper;

class DegreeBoundTest {
  @Test
  void everyMethodGivesExactlyTheLowElements() {
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      List<IntVector> generators = RandomCones.small(random).generators();
      int dimension = generators.get(0).size();
      BruteForce twin = new BruteForce(generators);
      DegreeBound bound =
          new DegreeBound(
              IntVector.unit(dimension, dimension - 1).times(BigInteger.valueOf(1 + i % 2)),
              BigInteger.valueOf(random.nextInt(5)));
      Set<IntVector> expected =
          twin.hilbertBasis(false).stream().filter(bound::admits).collect(Collectors.toSet());
      assertEquals(
          expected,
          Slices.hilbertBasis(
              new PointedCone(dimension, generators, List.of()), bound, Run.quiet()));
      assertEquals(
          Optional.of(expected),
          Completion.hilbertBasis(
              List.copyOf(twin.facets()),
              dimension,
              Optional.of(bound),
              StateKeeper.none(),
              Run.quiet()));
      Cone cone =
          new Cone(
              dimension,
              generators,
              IntVector.units(dimension),
              List.of(),
              i % 3 == 0 ? List.copyOf(twin.facets()) : List.of(),
              bound.grading());
      try (Engine engine = new Engine(cone, 1 + i % 3, Progress.NONE)) {
        BasisSearch search = BasisSearch.on(engine).upTo(bound.degree());
        assertEquals(
            expected,
            RandomCones.elements(
                cone, search.hilbertBasis(Algorithm.values()[i % Algorithm.values().length])));
        assertTrue(!search.isComplete() || expected.equals(twin.hilbertBasis(false)));
      }
    }
  }
}
