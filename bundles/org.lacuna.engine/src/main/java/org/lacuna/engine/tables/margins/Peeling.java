package org.lacuna.engine.tables.margins;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Works out the cells that fixed sums give one after another: a sum with a single unknown cell
 * gives that cell. The cells that take the fewest figures come first.
 */
final class Peeling {
  private Peeling() {}

  private record Way(int cell, int sum, long figures) {}

  /**
   * For each such cell, the multipliers of the sums that give it. Only sums with weights 1 are
   * used.
   */
  static Map<Integer, Map<Integer, BigInteger>> of(
      SumSystem system, List<SumSystem.Sum> columns, BitSet without) {
    Map<Integer, Map<Integer, BigInteger>> known = new HashMap<>();
    long[] figures = new long[system.cells()];
    Arrays.setAll(figures, c -> system.isFixed(c) ? 1 : 0);
    int[] unknown =
        system.sums().stream()
            .mapToInt(sum -> (int) Arrays.stream(sum.cells()).filter(c -> figures[c] == 0).count())
            .toArray();
    Queue<Way> ways =
        new PriorityQueue<>(Comparator.comparingLong(Way::figures).thenComparingInt(Way::sum));
    IntConsumer offer =
        s -> {
          SumSystem.Sum sum = system.sums().get(s);
          if (unknown[s] == 1
              && !without.get(s)
              && system.isFixed(system.cells() + s)
              && Arrays.stream(sum.weights()).allMatch(weight -> weight == 1)) {
            int cell =
                Arrays.stream(sum.cells()).filter(c -> figures[c] == 0).findFirst().orElseThrow();
            ways.add(
                new Way(
                    cell,
                    s,
                    Math.min(
                        Integer.MAX_VALUE,
                        1 + Arrays.stream(sum.cells()).mapToLong(c -> figures[c]).sum())));
          }
        };
    IntStream.range(0, unknown.length).forEach(offer);
    while (!ways.isEmpty()) {
      Way way = ways.remove();
      if (figures[way.cell] == 0) {
        Map<Integer, BigInteger> multipliers = new HashMap<>(Map.of(way.sum, BigInteger.ONE));
        for (int cell : system.sums().get(way.sum).cells()) {
          known
              .getOrDefault(cell, Map.of())
              .forEach((s, factor) -> multipliers.merge(s, factor.negate(), BigInteger::add));
        }
        known.put(way.cell, multipliers);
        figures[way.cell] = way.figures;
        for (int s : columns.get(way.cell).cells()) {
          unknown[s]--;
          offer.accept(s);
        }
      }
    }
    return known;
  }
}
