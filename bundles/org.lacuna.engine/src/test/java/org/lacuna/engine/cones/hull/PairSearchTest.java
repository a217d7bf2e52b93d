package org.lacuna.engine.cones.hull;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetList;

class PairSearchTest {
  private final Random random = new Random(5);
  private final Run run = Run.quiet();

  /** Points of a small box, so that many lie on each facet. Some are scaled past 64 bits. */
  private PointedCone cone(int dimension, int side, int points) {
    BigInteger scale = random.nextInt(4) == 0 ? BigInteger.TEN.pow(20) : BigInteger.ONE;
    List<IntVector> generators =
        Stream.generate(
                () ->
                    IntVector.of(random.longs(dimension - 1, 0, side).toArray())
                        .concat(IntVector.of(1)))
            .limit(points)
            .map(v -> random.nextInt(3) == 0 ? v.times(scale) : v)
            .toList();
    PointedCone given =
        new LatticeCoordinates(Cone.inOwnLattice(dimension, generators, List.of()), run).cone();
    return given.reordered(InsertionOrder.of(given, Tuning.DEFAULT, run));
  }

  private static int rank(PointedCone cone, int placed, long[] off) {
    return Lattice.spannedBy(
            IntStream.range(0, placed)
                .filter(g -> !Bits.has(off, g))
                .mapToObj(cone.generators()::get)
                .toList(),
            cone.dimension())
        .rank();
  }

  private long[] subset(int universe, int oneIn) {
    return Bits.of(
        universe, IntStream.range(0, universe).filter(g -> random.nextInt(oneIn) == 0).toArray());
  }

  @Test
  void relationsAndTableauxGiveTheRanksOfTheGenerators() {
    for (int i = 0; i < 150; i++) {
      PointedCone cone = cone(3 + random.nextInt(5), 2 + random.nextInt(2), 14);
      int size = cone.size();
      long[] first = subset(size, 3);
      long[] second = Bits.minus(subset(size, 2), first);
      int rank = rank(cone, size, first);
      for (Ranks rest :
          List.of(
              Relations.among(cone, size).without(first),
              new TableauRanks(cone, Bits.minus(Bits.range(size, 0, size), first)))) {
        assertEquals(
            rank - rank(cone, size, Bits.union(first, second)), rest.rankLostWithout(second));
        for (int g = 0; g < size; g++) {
          assertEquals(
              !Bits.has(first, g) && rank(cone, size, Bits.with(first, g)) == rank,
              Bits.has(rest.support(size), g));
        }
      }
    }
  }

  @Test
  void theIndexAgreesWithAScan() {
    int hits = 0;
    for (int i = 0; i < 60; i++) {
      SetList sets = new SetList(2, 0);
      long[] rare = subset(128, 6);
      for (int n = random.nextInt(3000); n > 0; n--) {
        sets.add(Bits.minus(rare, subset(128, 2)));
      }
      long[] given = Bits.minus(rare, subset(128, 3));
      long[] barred = Bits.minus(subset(128, 4), given);
      int limit = 1 + random.nextInt(5);
      int size = 5 + random.nextInt(12);
      Set<Integer> expected = new TreeSet<>();
      for (int s = 0; s < sets.size(); s += 2) {
        int outside = Bits.size(Bits.minus(sets.get(s), given));
        if (outside <= (sets.meets(s, barred) ? 1 : limit) && Bits.size(sets.get(s)) <= size) {
          expected.add(s);
        }
      }
      Set<Integer> found = new TreeSet<>();
      new PatternTree(sets, IntStream.range(0, sets.size()).filter(s -> s % 2 == 0).toArray(), run)
          .find(new PatternTree.Query(given, barred, limit, size), found::add);
      assertEquals(expected, found);
      hits += found.size();
    }
    assertTrue(hits > 100);
  }

  @Test
  void eachMethodFindsTheFacetsThatShareARidge() {
    int ridges = 0;
    for (int i = 0; i < 40; i++) {
      // The later ones have many generators for each dimension, and at last more than the index has
      // room for.
      PointedCone cone =
          i < 28 ? cone(5 + random.nextInt(4), 2, 20) : i < 36 ? cone(7, 2, 50) : cone(5, 6, 180);
      int step = cone.size() - 1;
      Hull hull = new Hull(cone, Tuning.DEFAULT, false, run);
      while (hull.step() < step) {
        hull.advance();
      }
      FacetOrbits facets = hull.facets();
      Transporter still = new Transporter(step, Permutation.identity(cone.size()));
      for (int f = 0; f < Math.min(6, facets.size()) && hull.step() == step; f++) {
        long[] off = facets.sets().get(random.nextInt(facets.size()));
        int sign = f % 2 * 2 - 1;
        int size = f < 2 ? Bits.size(off) : step;
        Set<Integer> expected =
            IntStream.range(0, facets.size())
                .filter(g -> facets.values(g).signum(step) == sign)
                .filter(g -> facets.sets().cardinality(g) <= size)
                .filter(
                    g ->
                        rank(cone, step, Bits.union(off, facets.sets().get(g)))
                            == cone.dimension() - 2)
                .boxed()
                .collect(Collectors.toSet());
        for (PairSearch.Method method : PairSearch.Method.values()) {
          PairSearch.Around around = new PairSearch(cone, facets, step, method, run).around(off);
          Set<Integer> found = new TreeSet<>();
          around.neighbours(still, sign, size, found::add, run);
          assertEquals(expected, found, method.name());
        }
        ridges += expected.size();
      }
    }
    assertTrue(ridges > 100);
  }
}
