package org.lacuna.engine.moves.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.groebner.Moves;

class InfiniteFibresTest {
  /**
   * Free entries are never in the way, so it is enough to span the lattice and connect the others.
   */
  @Test
  void theMovesConnectEveryFibre() {
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      int length = 1 + random.nextInt(5);
      List<IntVector> vectors = new ArrayList<>();
      for (int count = random.nextInt(4); count > 0; count--) {
        vectors.add(IntVector.of(random.longs(length, -2, 4).toArray()));
      }
      Lattice lattice = Lattice.spannedBy(vectors, length);
      IntVector signs =
          IntVector.of(random.longs(length, 0, i % 2 == 0 ? 2 : 50).map(Long::signum).toArray());
      try (Run run = new Run(1 + i % 2, Progress.NONE)) {
        List<IntVector> moves = InfiniteFibres.moves(lattice, signs, run);
        assertEquals(lattice.basis(), Lattice.spannedBy(moves, length).basis());
        int[] signed = IntStream.range(0, length).filter(c -> signs.signum(c) != 0).toArray();
        for (int pair = 0; pair < 20; pair++) {
          IntVector move =
              lattice.vector(IntVector.of(random.longs(lattice.rank(), -1, 2).toArray()));
          assertTrue(
              areConnected(move.select(signed), moves.stream().map(m -> m.select(signed)).toList()),
              lattice.basis() + " " + signs + " " + move);
        }
      }
    }
  }

  /**
   * Walks from the move's negative part, small tables first, until it reaches the positive part.
   */
  private static boolean areConnected(IntVector move, List<IntVector> moves) {
    IntVector goal = Moves.positivePart(move);
    Set<IntVector> seen = new HashSet<>(List.of(Moves.positivePart(move.negate())));
    Queue<IntVector> open = new PriorityQueue<>(Comparator.comparing(table -> table.dot(table)));
    for (open.addAll(seen); !open.isEmpty() && !seen.contains(goal) && seen.size() < 300_000; ) {
      IntVector table = open.remove();
      for (IntVector step : moves) {
        Stream.of(table.plus(step), table.minus(step))
            .filter(next -> next.isNonnegative() && seen.add(next))
            .forEach(open::add);
      }
    }
    return seen.contains(goal);
  }
}
