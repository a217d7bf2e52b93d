package org.lacuna.engine.cones.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.Engine;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.Resources;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.BasisSearch;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Tuning;

class SimplexPointsTest {
  /**
   * Each (k, 3k - 1) up to k = 500,000,003 is in this cone, and has 3x - y = 1, so is irreducible.
   */
  @Test
  void aThinConeWithAHugeBasisIsRefusedAtOnce() {
    Cone cone =
        Cone.inIntegerLattice(2, RandomCones.vectors("1 0, 1000000007 3000000019"), List.of());
    String message = assertThrows(LimitException.class, () -> RandomCones.basis(cone)).getMessage();
    assertTrue(message.contains("about 500,000,00"), message);
  }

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

  private static Cone simplex(Random random, int dimension, int range) {
    return Cone.inIntegerLattice(
        dimension,
        Stream.generate(
                () ->
                    IntVector.of(random.longs(dimension - 1, -range, range).toArray())
                        .concat(IntVector.of(5 + random.nextInt(range))))
            .limit(dimension + random.nextInt(2))
            .toList(),
        List.of());
  }

  @Test
  void aBottomGivesWhatSubdividingAloneDoes() {
    Random random = new Random(3);
    int bottoms = 0;
    for (int i = 0; i < 12; i++) {
      Cone cone = simplex(random, 3 + i % 2, i % 2 == 0 ? 120 : 22);
      HilbertBasis plain =
          RandomCones.basis(
              cone, Algorithm.COMBINED, Tuning.DEFAULT.without(Tuning.Shortcut.CORES), 1);
      try (Engine eager =
          new Engine(cone, Resources.local(1 + i % 3).withBudgetShare(1e-9), Progress.NONE)) {
        HilbertBasis basis = BasisSearch.on(eager).hilbertBasis(Algorithm.COMBINED);
        assertEquals(plain.orbits(), basis.orbits());
        bottoms += basis.effort().simplices() > plain.effort().simplices() ? 1 : 0;
      }
    }
    assertTrue(bottoms >= 6, "bottoms: " + bottoms);
  }

  /**
   * In the plane, the basis is the one chain from ray to ray in which neighbours have determinant 1
   * and none is their sum.
   */
  @Test
  void thinPlaneConesOfAnyVolumeGiveTheirContinuedFractions() {
    Random random = new Random(4);
    for (int bits : new int[] {31, 32, 40, 62, 64, 100, 300}) {
      IntVector far =
          IntVector.of(
                  List.of(
                      new BigInteger(bits, random).setBit(bits - 1),
                      new BigInteger(bits, random).setBit(bits)))
              .primitive();
      List<IntVector> chain =
          RandomCones.basis(Cone.inIntegerLattice(2, List.of(IntVector.of(1, 0), far), List.of()))
              .orbits()
              .stream()
              .map(HilbertBasis.Orbit::representative)
              .sorted(Comparator.comparing(x -> x.get(1)))
              .toList();
      assertEquals(
          List.of(IntVector.of(1, 0), far), List.of(chain.get(0), chain.get(chain.size() - 1)));
      for (int i = 1; i < chain.size(); i++) {
        IntVector a = chain.get(i - 1);
        IntVector b = chain.get(i);
        assertEquals(
            BigInteger.ONE, a.get(0).multiply(b.get(1)).subtract(a.get(1).multiply(b.get(0))));
        assertTrue(i == 1 || !chain.get(i - 2).plus(b).equals(a));
      }
    }
  }

  @Test
  void aSmallBasisSurvivesASkewChangeOfCoordinates() {
    Random random = new Random(5);
    for (int i = 0; i < 6; i++) {
      Cone cone = simplex(random, 4, 12);
      BigInteger shear = BigInteger.ONE.shiftLeft(20 * i);
      UnaryOperator<IntVector> map =
          x ->
              x.combine(
                  BigInteger.ONE, IntVector.unit(4, 0), shear.multiply(x.get(1).add(x.get(3))));
      Cone skew = Cone.inIntegerLattice(4, cone.generators().stream().map(map).toList(), List.of());
      assertEquals(
          RandomCones.elements(
                  cone, RandomCones.basis(cone, Algorithm.SYMMETRIC, Tuning.DEFAULT, 1))
              .stream()
              .map(map)
              .collect(Collectors.toSet()),
          RandomCones.elements(skew, RandomCones.basis(skew)));
    }
  }
}
