package org.lacuna.engine.foundations.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DominanceTest {
  private static long[] vector(Random random, int width, long range) {
    return random.longs(width, 0, range).toArray();
  }

  private static boolean isBelow(long[] a, long[] b) {
    return IntStream.range(0, a.length).allMatch(i -> a[i] <= b[i]);
  }

  @Test
  void findsWhatAScanFinds() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      int width = 1 + random.nextInt(9);
      Dominance index = new Dominance(width);
      List<long[]> all = new ArrayList<>();
      for (int i = 0; i < 700; i++) {
        long range = round % 3 == 0 ? 4 : round % 3 == 1 ? 2 + i : 1L << (2 + i / 12);
        all.add(vector(random, width, range));
        index.add(all.get(i));
        long[] bounds = vector(random, width, range);
        int from = random.nextInt(i + 1);
        int to = from + random.nextInt(i + 2 - from);
        assertEquals(
            IntStream.range(from, to)
                .filter(v -> isBelow(all.get(v), bounds))
                .findFirst()
                .orElse(-1),
            index.below(bounds, from, to));
      }
    }
  }

  @Test
  void strikesOnlyWhatIsAboveAndAllOfItWhereValuesAreSmall() {
    Random random = new Random(2);
    for (int round = 0; round < 200; round++) {
      long range = round % 2 == 0 ? 5 : 1000;
      Dominance index = new Dominance(3);
      Stream.generate(() -> vector(random, 3, range)).limit(300).forEach(index::add);
      long[] floors = vector(random, 3, range);
      long ceiling = random.nextLong(range);
      Sieve sieve = index.sieve(300);
      sieve.nearestFirst(floors);
      sieve.strikeAbove(floors, new int[] {0, 1}, 2, ceiling);
      Set<Integer> left = new HashSet<>();
      for (int v = sieve.next(); v >= 0; v = sieve.next()) {
        left.add(v);
      }
      for (int v = 0; v < 300; v++) {
        long[] x = index.get(v);
        boolean above = x[0] >= floors[0] && x[1] >= floors[1] && x[2] <= ceiling;
        assertTrue(left.contains(v) ? !above || range > 5 : above);
      }
    }
  }
}
