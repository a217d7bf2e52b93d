package org.lacuna.engine.cones.series;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.LinearSymmetry;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Distributor;
import org.lacuna.engine.foundations.run.Memory;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;

class SeriesTest {
  private static final int TERMS = 7;

  /** The first coordinate is the degree, and no other is larger in size. */
  private static List<IntVector> generators(Random random, int length) {
    List<IntVector> generators = new ArrayList<>();
    boolean isLevel = random.nextBoolean();
    for (int g = 1 + random.nextInt(2 * length); g > 0; g--) {
      int degree = isLevel ? 2 : 1 + random.nextInt(4);
      generators.add(
          IntVector.of(degree)
              .concat(IntVector.of(random.longs(length - 1, 0, degree + 1).toArray())));
    }
    if (length > 2 && random.nextBoolean()) {
      Permutation swap = Permutation.of(length, c -> c == 0 ? 0 : length - c);
      generators.addAll(generators.stream().map(swap::pull).toList());
    }
    return generators;
  }

  private static int pointsAbove(IntVector start, int length, Membership cone) {
    if (start.size() == length) {
      return cone.contains(start) ? 1 : 0;
    }
    return IntStream.rangeClosed(0, (int) start.word(0))
        .map(x -> pointsAbove(start.concat(IntVector.of(x)), length, cone))
        .sum();
  }

  @Test
  void theSeriesCountsThePointsAndHasTheVolumeOfTheDescent() {
    Random random = new Random(1);
    for (int i = 0; i < 120; i++) {
      int length = 1 + i % 5;
      List<IntVector> generators = generators(random, length);
      // A small budget also makes the first points fall on facets, and a tiny one cuts each
      // simplex.
      try (Run run =
          new Run(
              1 + i % 2,
              Memory.wholeHeap(),
              Progress.NONE,
              Distributor.LOCAL,
              i % 3 == 0 ? 0.1 : i % 4 == 1 ? 1e-6 : 1)) {
        Cone plain = Cone.inIntegerLattice(length, generators, List.of());
        LatticeCoordinates coordinates =
            new LatticeCoordinates(
                new Cone(length, generators, plain.lattice(), LinearSymmetry.of(plain, run)), run);
        GradedCone cone =
            GradedCone.of(coordinates, coordinates.formOnPoints(IntVector.unit(length, 0)), run);
        HilbertSeries series = SeriesSearch.of(cone, run);
        Membership membership = Membership.of(generators, length, run);
        int terms = length == 5 ? 5 : TERMS;
        assertEquals(
            IntVector.of(
                IntStream.range(0, terms)
                    .map(n -> pointsAbove(IntVector.of(n), length, membership))
                    .toArray()),
            series.expansion(terms),
            generators.toString());
        int dimension = cone.cone().dimension();
        assertEquals(
            series.multiplicity(dimension),
            Descent.of(cone, i % 4 < 2, run).multiplicity(),
            generators.toString());
        List<RationalVector> polynomials = series.quasipolynomial(dimension);
        RationalVector own = polynomials.get(101 % polynomials.size());
        assertEquals(
            series.expansion(102).get(101).multiply(own.denominator()),
            own.numerators().dot(IntVector.of(dimension, k -> BigInteger.valueOf(101).pow(k))));
      }
    }
  }

  @Test
  void theConeOfNoGeneratorsHasOnePoint() {
    LatticeCoordinates coordinates =
        new LatticeCoordinates(Cone.inIntegerLattice(2, List.of(), List.of()), Run.quiet());
    GradedCone cone = GradedCone.of(coordinates, IntVector.zero(0), Run.quiet());
    assertEquals(IntVector.of(1, 0, 0), SeriesSearch.of(cone, Run.quiet()).expansion(3));
    assertEquals("1", Descent.of(cone, false, Run.quiet()).multiplicity().text(0));
  }

  /** Its rays have degrees up to 89, and its volume is over 10^14. */
  @Test
  void aKnapsackIsCutIntoParts() {
    int[] weights = {2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 213};
    List<IntVector> corners = new ArrayList<>(List.of(IntVector.unit(12, 0)));
    long[] ways = new long[60 * 8];
    Arrays.fill(ways, 1);
    for (int weight : weights) {
      corners.add(
          IntVector.unit(12, 0)
              .times(BigInteger.valueOf(weight))
              .plus(IntVector.unit(12, corners.size()).times(BigInteger.valueOf(60)))
              .primitive());
      for (int n = weight; n < ways.length; n++) {
        ways[n] += ways[n - weight];
      }
    }
    try (Run run = new Run(2, Progress.NONE)) {
      LatticeCoordinates coordinates =
          new LatticeCoordinates(Cone.inIntegerLattice(12, corners, List.of()), run);
      GradedCone cone =
          GradedCone.of(coordinates, coordinates.formOnPoints(IntVector.unit(12, 0)), run);
      HilbertSeries series = SeriesSearch.of(cone, run);
      assertEquals(IntVector.of(8, n -> BigInteger.valueOf(ways[60 * n])), series.expansion(8));
      assertEquals(Descent.of(cone, false, run).multiplicity(), series.multiplicity(12));
    }
  }

  /**
   * The triangle's points are counted in shares. By Pick's theorem, its area and boundary give its
   * series.
   */
  @Test
  void aLargeSimplex() {
    List<IntVector> corners =
        List.of(IntVector.of(1, 0, 0), IntVector.of(1, 1000, 0), IntVector.of(1, 0, 600));
    try (Run run = new Run(3, Progress.NONE)) {
      LatticeCoordinates coordinates =
          new LatticeCoordinates(Cone.inIntegerLattice(3, corners, List.of()), run);
      HilbertSeries series =
          SeriesSearch.of(
              GradedCone.of(coordinates, coordinates.formOnPoints(IntVector.unit(3, 0)), run), run);
      assertEquals(IntVector.of(1, 300_000 + 900 + 1, 4 * 300_000 + 1800 + 1), series.expansion(3));
    }
  }
}
