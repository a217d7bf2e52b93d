package org.lacuna.engine.tables.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.lacuna.engine.cones.slices.Polytope;
import org.lacuna.engine.foundations.arith.IntVector;

/**
 * The coordinates of a polytope in their order. A state has the values so far of the inequalities
 * that are still to come.
 */
final class PolytopeStages implements Stages, Estimation.Sampler {
  private final boolean isEmpty;
  private final List<IntVector> columns = new ArrayList<>();
  private final int[] ending;

  /** For each coordinate, the inequalities that end there. The first is the level. */
  PolytopeStages(List<List<IntVector>> byEnd) {
    isEmpty = byEnd.get(0).stream().anyMatch(form -> form.signum(0) < 0);
    ending = byEnd.stream().skip(1).mapToInt(List::size).toArray();
    for (int c = 0; c < byEnd.size(); c++) {
      int coordinate = c;
      columns.add(
          IntVector.of(
              byEnd.stream()
                  .skip(Math.max(1, c))
                  .flatMap(List::stream)
                  .map(form -> form.get(coordinate))
                  .toList()));
    }
  }

  @Override
  public int size() {
    return ending.length;
  }

  @Override
  public IntVector start() {
    return columns.get(0);
  }

  @Override
  public Choices choices(int stage, IntVector state) {
    IntVector room = state.slice(0, ending[stage]);
    BigInteger least = Polytope.leastQuotient(room, columns.get(stage + 1), 1).negate();
    BigInteger count =
        Polytope.leastQuotient(room, columns.get(stage + 1), -1)
            .subtract(least)
            .add(BigInteger.ONE);
    return new Choices(least, isEmpty ? BigInteger.ZERO : count.max(BigInteger.ZERO));
  }

  @Override
  public IntVector after(int stage, IntVector state, BigInteger value) {
    return state
        .combine(BigInteger.ONE, columns.get(stage + 1), value)
        .slice(ending[stage], state.size());
  }

  /** Each coordinate is uniform within its range. */
  @Override
  public double logWeight(SplittableRandom random) {
    IntVector state = start();
    double weight = 0;
    for (int stage = 0; stage < size(); stage++) {
      Choices choices = choices(stage, state);
      int excess = Math.max(0, choices.count().bitLength() - 62);
      if (choices.count().signum() == 0) {
        return Double.NEGATIVE_INFINITY;
      }
      weight += Math.log(choices.count().shiftRight(excess).doubleValue()) + excess * Math.log(2);
      BigInteger step =
          excess == 0
              ? BigInteger.valueOf(random.nextLong(choices.count().longValue()))
              : new BigInteger(choices.count().bitLength() + 64, new Random(random.nextLong()))
                  .mod(choices.count());
      state = after(stage, state, choices.least().add(step));
    }
    return weight;
  }
}
