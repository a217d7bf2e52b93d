package org.lacuna.engine.foundations.group;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.foundations.run.Run;

class SetInvariantTest {
  /**
   * The powers of a cycle through all points, with or without multiplying by 2 or -1, under other
   * names for the points.
   */
  @Test
  void aChainGivesTheColoursOfTheOrbitsOfPairs() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      int degree = 1 + 2 * random.nextInt(8);
      int factor = List.of(1, 2, -1).get(round % 3);
      Permutation names = RandomCones.permutation(random, degree);
      List<Permutation> group =
          Stream.of(
                  Permutation.of(degree, p -> (p + 1) % degree),
                  Permutation.of(degree, p -> Math.floorMod(factor * p, degree)))
              .map(move -> names.after(move).after(names.inverse()))
              .toList();
      int[] base =
          RandomCones.permutation(random, degree).pull(IntStream.range(0, degree).toArray());
      assertArrayEquals(
          SetInvariant.pairColours(group, degree),
          SetInvariant.pairColours(new StabilizerChain(group, degree, base, Run.quiet())));
    }
  }
}
