package org.lacuna.engine.cones.hull;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/** Facets by cutting, against facets by placing. */
class FewFacetsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void bothFindTheSameFacets(int threads) {
    Random random = new Random(threads);
    int found = 0;
    try (Run run = new Run(threads, Progress.NONE)) {
      for (int round = 0; round < 300; round++) {
        PointedCone given =
            new LatticeCoordinates(
                    round % 10 == 0 ? RandomCones.medium(random) : RandomCones.small(random), run)
                .cone();
        PointedCone cone = given.reordered(InsertionOrder.of(given, Tuning.DEFAULT, run));
        Hull hull = new Hull(cone, Tuning.DEFAULT, false, run);
        while (hull.step() < cone.size()) {
          hull.advance();
        }
        for (List<IntVector> facets : FewFacets.values(cone, any -> true, run).stream().toList()) {
          found++;
          assertEquals(
              IntStream.range(0, hull.facets().size())
                  .mapToObj(hull.facets()::values)
                  .sorted()
                  .toList(),
              facets);
        }
      }
    }
    assertTrue(found > 200);
  }

  /** The vertices of a cube of dimension 6, or every other one, with sides of some length. */
  @ParameterizedTest
  @CsvSource({"1, 1, true", "1, 2, false", "2, 1, false"})
  void aCubeIsCompressedOnlyInItsOwnLattice(int stride, int side, boolean expected) {
    List<IntVector> vertices =
        IntStream.range(0, 64)
            .filter(v -> Integer.bitCount(v) % stride == 0)
            .mapToObj(
                v ->
                    IntVector.of(
                        IntStream.rangeClosed(0, 6)
                            .map(i -> i == 6 ? 1 : side * (v >> i & 1))
                            .toArray()))
            .toList();
    Permutation swap =
        Permutation.of(
            vertices.size(),
            v -> vertices.indexOf(vertices.get(v).select(new int[] {1, 0, 2, 3, 4, 5, 6})));
    assertEquals(
        expected,
        FewFacets.showsCompressed(new PointedCone(7, vertices, List.of(swap)), Run.quiet()));
  }
}
