package org.lacuna.engine.tables.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.tables.design.LogLinearModel;

/**
 * The moves of a table too large for a matrix, each made when it is wanted.
 *
 * <p>Take a least set of axes that lies in no margin, two levels on each of them and one on every
 * other axis, and give the corners of that box alternating signs. These moves span the whole
 * table's lattice (Hoşten and Sullivant), and so their sums include every move among any of its
 * cells.
 */
final class BasicMoves {
  private final LogLinearModel model;
  private final List<List<Integer>> boxes;

  /**
   * For each place in the whole table its position among the model's cells, or a negative number of
   * its own.
   */
  private final int[] positions;

  BasicMoves(LogLinearModel model) {
    this.model = model;
    this.positions = IntStream.range(0, model.wholeSize()).map(place -> -1 - place).toArray();
    for (int c = 0; c < model.cells().size(); c++) {
      positions[model.cells().get(c)] = c;
    }
    Set<Set<Integer>> terms = model.terms();
    Set<IntVector> least = new TreeSet<>();
    for (Set<Integer> term : terms) {
      for (int axis = 0; axis < model.sizes().size(); axis++) {
        Set<Integer> box = new TreeSet<>(term);
        box.add(axis);
        if (model.sizes().get(axis) > 1
            && !terms.contains(box)
            && box.stream()
                .allMatch(
                    left ->
                        terms.contains(
                            box.stream()
                                .filter(other -> !other.equals(left))
                                .collect(Collectors.toSet())))) {
          least.add(IntVector.of(box.stream().mapToInt(a -> a).toArray()));
        }
      }
    }
    this.boxes =
        least.stream()
            .map(box -> box.entries().stream().map(BigInteger::intValue).toList())
            .toList();
  }

  LineSampler any(SplittableRandom random) {
    List<Integer> box = boxes.get(random.nextInt(boxes.size()));
    int[] places = new int[1 << box.size()];
    long[] steps = new long[places.length];
    places[0] = random.nextInt(positions.length);
    steps[0] = 1;
    int count = 1;
    for (int axis : box) {
      int size = model.sizes().get(axis);
      int stride = model.stride(axis);
      int level = places[0] / stride % size;
      int shift = ((level + 1 + random.nextInt(size - 1)) % size - level) * stride;
      for (int i = 0; i < count; i++) {
        places[count + i] = places[i] + shift;
        steps[count + i] = -steps[i];
      }
      count *= 2;
    }
    Arrays.setAll(places, i -> positions[places[i]]);
    return new LineSampler(places, steps, 0);
  }
}
