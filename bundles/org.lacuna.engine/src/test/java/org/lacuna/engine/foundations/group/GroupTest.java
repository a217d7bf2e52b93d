package org.lacuna.engine.foundations.group;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

class GroupTest {
  private final Random random = new Random(1);
  private final Run run = Run.quiet();

  private List<Permutation> generators(int degree) {
    return Stream.generate(() -> RandomCones.permutation(random, degree))
        .map(p -> random.nextBoolean() ? p : p.after(p).after(p))
        .limit(random.nextInt(3))
        .toList();
  }

  /** The group, listed as the orbit of (0, 1, 2, ...). */
  private static SortedSet<IntVector> listed(List<Permutation> generators, int degree) {
    return RandomCones.closure(IntVector.of(IntStream.range(0, degree).toArray()), generators);
  }

  private StabilizerChain chain(List<Permutation> generators, int degree) {
    return new StabilizerChain(generators, degree, IntStream.range(0, degree).toArray(), run);
  }

  @Test
  void chainsAndSetStabilisersMatchTheListedGroup() {
    for (int i = 0; i < 300; i++) {
      int degree = 2 + random.nextInt(6);
      List<Permutation> generators = generators(degree);
      SortedSet<IntVector> group = listed(generators, degree);
      StabilizerChain chain = chain(generators, degree);
      assertEquals(group.size(), chain.order().intValueExact());
      int length = random.nextInt(degree + 1);
      assertEquals(
          group.stream()
              .filter(p -> IntStream.range(0, length).allMatch(x -> p.word(x) < length))
              .collect(Collectors.toSet()),
          listed(new PrefixStabilizers(chain).of(length), degree));
    }
  }

  @Test
  void orbitTreesListOrbitsInOrder() {
    for (int i = 0; i < 300; i++) {
      int degree = 2 + random.nextInt(6);
      List<Permutation> generators = generators(degree);
      IntVector vector = IntVector.of(random.longs(degree, -1, 2).toArray());
      StabilizerChain chain = chain(generators, degree);
      OrbitTree tree = new OrbitTree(chain, vector, run);
      SortedSet<IntVector> orbit = RandomCones.closure(vector, generators);
      List<IntVector> visited = new ArrayList<>();
      tree.search((point, entry, elements) -> true, leaf -> !visited.add(leaf));
      assertEquals(List.copyOf(orbit), visited);
      assertEquals(
          new OrbitTree.Least(
              orbit.first(), chain.order().divide(BigInteger.valueOf(orbit.size()))),
          tree.least());
      assertTrue(orbit.contains(tree.canonical()));
      assertEquals(tree.canonical(), new OrbitTree(chain, orbit.last(), run).canonical());
    }
  }

  @Test
  void measuresAnOrbitOfBillionsWithoutListingIt() {
    StabilizerChain chain = chain(Permutation.symmetric(40), 40);
    OrbitTree.Least least =
        new OrbitTree(
                chain, IntVector.of(IntStream.range(0, 40).map(i -> i < 2 ? 1 : 0).toArray()), run)
            .least();
    assertEquals(780, chain.order().divide(least.stabilizerOrder()).intValueExact());
    StabilizerChain thirteen = chain(Permutation.symmetric(13), 13);
    OrbitTree.Least distinct =
        new OrbitTree(thirteen, IntVector.of(IntStream.range(0, 13).map(i -> -i).toArray()), run)
            .least();
    assertEquals(
        6_227_020_800L, thirteen.order().divide(distinct.stabilizerOrder()).longValueExact());
  }

  @Test
  void graphAutomorphismsMatchTheListedOnes() {
    SortedSet<IntVector> all = listed(Permutation.symmetric(6), 6);
    for (int i = 0; i < 200; i++) {
      int[][] colour = new int[6][6];
      GraphAutomorphisms graph = new GraphAutomorphisms(new int[6]);
      for (int a = 0; a < 6; a++) {
        for (int b = 0; b < a; b++) {
          colour[a][b] = Math.max(0, random.nextInt(4 + i % 2) - 2);
          colour[b][a] = colour[a][b];
          if (colour[a][b] > 0) {
            graph.connect(a, b, colour[a][b]);
          }
        }
      }
      assertEquals(
          all.stream()
              .filter(
                  p ->
                      IntStream.range(0, 36)
                          .allMatch(
                              e ->
                                  colour[e / 6][e % 6]
                                      == colour[(int) p.word(e / 6)][(int) p.word(e % 6)]))
              .collect(Collectors.toSet()),
          listed(graph.generators(run), 6));
    }
  }
}
