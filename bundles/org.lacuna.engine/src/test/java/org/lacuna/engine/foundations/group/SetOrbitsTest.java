package org.lacuna.engine.foundations.group;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetTable;

class SetOrbitsTest {
  private static Set<List<Long>> members(SetTable table) {
    return IntStream.range(0, table.size())
        .mapToObj(i -> Arrays.stream(table.sets().get(i)).boxed().toList())
        .collect(Collectors.toSet());
  }

  @Test
  void theChainListsWhatTheGeneratorsReachAndTheInvariantIsConstantThere() {
    Random random = new Random(1);
    Run run = Run.quiet();
    Set<Long> invariants = new HashSet<>();
    for (int i = 0; i < 100; i++) {
      int degree = i % 2 == 0 ? 12 : 140;
      int first = degree - 12;
      List<Permutation> group =
          Stream.generate(() -> RandomCones.permutation(random, 3 + random.nextInt(4)))
              .limit(random.nextInt(4))
              .map(
                  p ->
                      Permutation.of(
                          degree,
                          x ->
                              x < first || (x - first) / 2 >= p.degree()
                                  ? x
                                  : first + 2 * p.apply((x - first) / 2) + (x - first) % 2))
              .toList();
      SetOrbits orbits =
          new SetOrbits(
              new StabilizerChain(group, degree, IntStream.range(0, degree).toArray(), run), 0);
      long[] set = Bits.of(degree, random.ints(5, first, degree).toArray());
      SetTable expected = new SetTable(set.length);
      new SetAction(group, degree).addOrbit(set, expected, run);
      SetTable found = new SetTable(set.length);
      orbits.addOrbit(set, found, run);
      assertEquals(members(expected), members(found));
      SetInvariant invariant = new SetInvariant(group, degree);
      for (int m = 0; m < found.size(); m++) {
        assertEquals(invariant.of(set), invariant.of(found.sets().get(m)));
      }
      invariants.add(invariant.of(set));
    }
    assertTrue(invariants.size() > 80);
  }
}
