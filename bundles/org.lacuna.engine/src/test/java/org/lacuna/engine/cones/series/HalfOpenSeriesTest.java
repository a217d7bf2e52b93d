package org.lacuna.engine.cones.series;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.constraints.Intersection;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.exact.Designs;

/** Series with faces left out, beside a count of the points in a box. */
class HalfOpenSeriesTest {
  private static final int TERMS = 5;

  @Test
  void anyFacesMayBeLeftOut() {
    Random random = new Random(1);
    for (int i = 0; i < 80; i++) {
      int dimension = 1 + i % 3;
      List<IntVector> rays = new ArrayList<>();
      while (rays.size() < 1 + i % 6) {
        rays.add(
            IntVector.of(random.ints(dimension, 0, 3).toArray())
                .concat(IntVector.of(1 + random.nextInt(2))));
      }
      IntVector grading = IntVector.unit(dimension + 1, dimension);
      try (Run run = Designs.run(1 + i % 3, 1)) {
        List<IntVector> facets = Intersection.facets(rays, dimension + 1, run);
        List<IntVector> equations = Lattice.kernel(rays, dimension + 1).basis();
        List<IntVector> positive =
            new ArrayList<>(facets.stream().filter(facet -> random.nextBoolean()).toList());
        positive.addAll(
            i % 4 == 0 ? facets : List.of(facets.get(0).plus(facets.get(facets.size() - 1))));
        positive.addAll(i % 16 == 1 ? equations : List.of());
        long[] expected = new long[TERMS];
        int side = 2 * TERMS;
        for (int place = 0; place < Math.pow(side, dimension) * TERMS; place++) {
          int[] entries = new int[dimension + 1];
          for (int k = 0, rest = place; k <= dimension; k++, rest /= side) {
            entries[k] = rest % side;
          }
          IntVector point = IntVector.of(entries);
          if (point.valuesOf(facets).isNonnegative()
              && point.valuesOf(equations).isZero()
              && positive.stream().allMatch(form -> form.dot(point).signum() > 0)) {
            expected[entries[dimension]]++;
          }
        }
        LatticeCoordinates own =
            new LatticeCoordinates(Cone.inIntegerLattice(dimension + 1, rays, List.of()), run);
        HilbertSeries series =
            HalfOpenSeries.of(
                GradedCone.of(own, own.formOnPoints(grading), run),
                positive.stream().map(own::formOnPoints).toList(),
                run);
        assertEquals(IntVector.of(expected), series.expansion(TERMS), rays + " " + positive);
      }
    }
  }
}
