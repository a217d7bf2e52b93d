package org.lacuna.engine.cones.hull;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetList;

class HoldersTest {
  @Test
  void theRowsFindWhatAScanFinds() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      int placed = 1 + random.nextInt(300);
      SetList sets = new SetList(Bits.words(300), 0);
      for (int left = 1 + random.nextInt(200); left > 0; left--) {
        sets.add(
            Bits.of(300, IntStream.range(0, placed).filter(g -> random.nextInt(6) > 0).toArray()));
      }
      long[] off = sets.get(random.nextInt(sets.size()));
      int limit = placed - Bits.size(off) - random.nextInt(12);
      Holders holders = new Holders(sets);
      assertArrayEquals(
          IntStream.range(0, sets.size()).filter(f -> sets.countOutside(f, off) <= limit).toArray(),
          holders.near(off, limit));
    }
  }
}
