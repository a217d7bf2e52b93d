package org.lacuna.engine.cones.holes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.Engine;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.BasisSearch;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;

class HoleDecompositionTest {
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
        HoleFamilies holes =
            HoleDecomposition.of(engine, BasisSearch.on(engine).hilbertBasis(Algorithm.AUTO));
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
