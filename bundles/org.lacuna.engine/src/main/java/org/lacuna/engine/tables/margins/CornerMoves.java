package org.lacuna.engine.tables.margins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.tables.design.LogLinearModel;

/**
 * Drives a cell of a well-filled table towards a value by the moves that have it as a corner. Such
 * a move spans two levels on each of some axes that no margin holds together, with alternating
 * signs, and so keeps every margin.
 */
final class CornerMoves implements RangeSearch.Guess {
  private static final int MOST_FAILURES = 100;
  private static final int ATTEMPTS = 30;
  private static final int MOST_AXES = 8;

  private final LogLinearModel model;
  private final int[] cellAt;
  private final long[] table;
  private final List<int[]> spans = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);

  /** For a model of margins alone. */
  CornerMoves(LogLinearModel model, long[] solution) {
    this.model = model;
    this.table = solution.clone();
    this.cellAt = new int[model.wholeSize()];
    Arrays.fill(cellAt, -1);
    IntStream.range(0, model.cells().size()).forEach(c -> cellAt[model.cells().get(c)] = c);
    findSpans(List.of());
  }

  private void findSpans(List<Integer> axes) {
    if (model.margins().stream().noneMatch(margin -> margin.containsAll(axes))) {
      spans.add(axes.stream().mapToInt(a -> a).toArray());
      return;
    }
    for (int a = axes.isEmpty() ? 0 : axes.get(axes.size() - 1) + 1;
        a < model.sizes().size() && axes.size() < MOST_AXES;
        a++) {
      if (model.sizes().get(a) > 1) {
        findSpans(Stream.concat(axes.stream(), Stream.of(a)).toList());
      }
    }
  }

  @Override
  public Map<Integer, Long> towards(int cell, long value) {
    Map<Integer, Long> changes = attempt(cell, value);
    // An attempt that has come most of the way has only been unlucky at the end.
    for (int tries = 1;
        tries < ATTEMPTS && isNearMiss(cell, value, changes.getOrDefault(cell, table[cell]));
        tries++) {
      changes = attempt(cell, value);
    }
    return changes;
  }

  private boolean isNearMiss(int cell, long value, long reached) {
    return reached != value && Math.abs(value - reached) < Math.abs(reached - table[cell]);
  }

  private Map<Integer, Long> attempt(int cell, long value) {
    Map<Integer, Long> before = new HashMap<>();
    for (int failures = 0; table[cell] != value && failures < MOST_FAILURES && !spans.isEmpty(); ) {
      failures = move(cell, value, before) ? 0 : failures + 1;
    }
    Map<Integer, Long> after = new HashMap<>();
    before.forEach(
        (changed, count) -> {
          after.put(changed, table[changed]);
          table[changed] = count;
        });
    return after;
  }

  private boolean move(int cell, long value, Map<Integer, Long> before) {
    int[] span = spans.get(random.nextInt(spans.size()));
    int sign = Long.signum(value - table[cell]);
    int[] places = new int[1 << span.length];
    places[0] = model.cells().get(cell);
    long length = Math.abs(value - table[cell]);
    for (int k = 0; k < span.length; k++) {
      int size = model.sizes().get(span[k]);
      int stride = model.stride(span[k]);
      int level = places[0] / stride % size;
      int offset = 0;
      for (int tries = 0, other = random.nextInt(size); offset == 0 && tries < size; tries++) {
        int step = ((other + tries) % size - level) * stride;
        int neighbour = cellAt[places[0] + step];
        offset = neighbour >= 0 && (sign < 0 || table[neighbour] > 0) ? step : 0;
      }
      for (int corner = 1 << k; corner < 2 << k; corner++) {
        places[corner] = places[corner - (1 << k)] + offset;
        if (offset == 0 || cellAt[places[corner]] < 0) {
          return false;
        }
        length =
            sign * parity(corner) < 0 ? Math.min(length, table[cellAt[places[corner]]]) : length;
      }
    }
    for (int corner = 0; corner < places.length && length > 0; corner++) {
      before.putIfAbsent(cellAt[places[corner]], table[cellAt[places[corner]]]);
      table[cellAt[places[corner]]] += sign * parity(corner) * length;
    }
    return length > 0;
  }

  private static int parity(int corner) {
    return 1 - 2 * (Integer.bitCount(corner) % 2);
  }
}
