package org.lacuna.engine.cones.hull;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.BruteForce;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetList;
import org.lacuna.engine.foundations.sets.SetTable;
import org.lacuna.engine.foundations.sets.SubsetIndex;

class HullTest {
  private final Random random = new Random(1);

  private long[] set(int universe, int size) {
    return Bits.of(universe, random.ints(size, 0, 24).map(i -> i * (universe / 24)).toArray());
  }

  @Test
  void neighboursAreTheMinimalDifferences() {
    NeighbourScan scan = new NeighbourScan();
    for (int i = 0; i < 40; i++) {
      int universe = List.of(60, 120, 250).get(i % 3);
      SetTable table = new SetTable(Bits.words(universe));
      for (int n = 1 + random.nextInt(3000); n >= 0; n--) {
        table.add(set(universe, random.nextInt(400) == 0 ? 2 : 5 + random.nextInt(5)));
      }
      SetList sets = table.sets();
      long[] off = sets.get(0);
      int limit = random.nextInt(9);
      Function<Integer, BitSet> difference = g -> BitSet.valueOf(Bits.minus(sets.get(g), off));
      List<long[]> near =
          IntStream.range(0, sets.size())
              .mapToObj(g -> Bits.minus(sets.get(g), off))
              .filter(d -> Bits.size(d) > 0 && Bits.size(d) <= limit)
              .toList();
      Set<BitSet> expected =
          near.stream()
              .filter(
                  d ->
                      near.stream()
                          .noneMatch(
                              e -> Bits.size(e) < Bits.size(d) && Bits.size(Bits.minus(e, d)) == 0))
              .map(BitSet::valueOf)
              .collect(Collectors.toSet());

      assertEquals(
          expected,
          Arrays.stream(scan.neighbours(sets, off, limit))
              .boxed()
              .map(difference)
              .collect(Collectors.toSet()));
    }
  }

  @Test
  void theSubsetIndexAgreesWithAScan() {
    for (int i = 0; i < 300; i++) {
      int universe = List.of(60, 120, 250).get(i % 3);
      SetList family = new SetList(Bits.words(universe), 0);
      // One, two and three levels, with sets that grow with the family so that both answers occur.
      for (int n = List.of(0, 60, 64, 128, 300, 4097, 9000).get(i % 7); n > 0; n--) {
        family.add(set(universe, i % 7 < 5 ? 6 : 14));
      }
      long[] query = set(universe, 14);
      assertEquals(
          IntStream.range(0, family.size())
              .anyMatch(m -> Bits.size(Bits.minus(family.get(m), query)) == 0),
          new SubsetIndex(family, universe).hasMemberInside(query));
    }
  }

  @Test
  void hullsInOrbitsAndMembershipAgreeWithBruteForce() {
    Run run = Run.quiet();
    for (int i = 0; i < 200; i++) {
      Cone source = RandomCones.small(random);
      PointedCone given = new LatticeCoordinates(source, run).cone();
      PointedCone cone = given.reordered(InsertionOrder.of(given, Tuning.DEFAULT, run));
      Hull hull = new Hull(cone, Tuning.DEFAULT.withSymmetryFrom(0), false, run);
      while (hull.step() < cone.size()) {
        hull.advance();
      }
      BruteForce twin = new BruteForce(cone.generators());
      assertEquals(
          twin.facets().stream().sorted().toList(),
          IntStream.range(0, hull.facets().size())
              .mapToObj(f -> cone.formWithValues(hull.facets().values(f)).numerators().primitive())
              .sorted()
              .toList());
      Membership membership = cone.membership(run);
      for (int p = 0; p < 30; p++) {
        long[] point = random.longs(cone.dimension(), -5, 9).toArray();
        assertEquals(twin.contains(point), membership.contains(IntVector.of(point)));
      }
    }
  }
}
