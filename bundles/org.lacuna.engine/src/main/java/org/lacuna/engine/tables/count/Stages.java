package org.lacuna.engine.tables.count;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;

/**
 * A solution as a series of choices. A state holds all that the earlier choices mean for the later
 * ones, so the ways to reach equal states can be counted together.
 */
interface Stages {
  /** A layer may hold one state for so many steps of the budget. */
  int STEPS_FOR_A_STATE = 30;

  /** With its entry in a map and its count, but without its own entries. */
  int BYTES_FOR_A_STATE = 150;

  /** The layers of an exact count do not fit the memory. */
  final class TooManyStates extends LimitException {
    private static final long serialVersionUID = 1L;

    TooManyStates() {
      super(
          "the partial sums of an exact count do not fit the memory; allow more, or ask for an estimate");
    }
  }

  /** The values from {@code least} on, so many of them. */
  record Choices(BigInteger least, BigInteger count) {}

  int size();

  IntVector start();

  /** Some may lead nowhere, except at the last stage. */
  Choices choices(int stage, IntVector state);

  IntVector after(int stage, IntVector state, BigInteger value);

  /**
   * By dynamic programming, or nothing if that takes more steps. Without a limit on those, it stops
   * while there is still memory for another method.
   */
  static Optional<BigInteger> count(Stages stages, long steps, Run run) {
    Map<IntVector, BigInteger> layer = Map.of(stages.start(), BigInteger.ONE);
    BigInteger total = BigInteger.ZERO;
    double left = (double) steps;
    for (int stage = 0; stage < stages.size(); stage++) {
      run.progress().advance(stage, stages.size());
      Map<IntVector, BigInteger> next = new HashMap<>();
      for (Map.Entry<IntVector, BigInteger> state : layer.entrySet()) {
        Choices choices = stages.choices(stage, state.getKey());
        if (stage == stages.size() - 1) {
          total = total.add(state.getValue().multiply(choices.count()));
          continue;
        }
        left -= choices.count().doubleValue() * (1 + state.getKey().size() / 32.0);
        if (left < 0 || next.size() > steps / STEPS_FOR_A_STATE) {
          return Optional.empty();
        }
        long bytes = BYTES_FOR_A_STATE + 8L * state.getKey().size();
        for (long i = 0; i < choices.count().longValue(); i++) {
          run.poll();
          if (steps == Long.MAX_VALUE
              && (layer.size() + next.size()) * bytes > run.memory().budget() / 3 * 2) {
            throw new TooManyStates();
          }
          next.merge(
              stages.after(stage, state.getKey(), choices.least().add(BigInteger.valueOf(i))),
              state.getValue(),
              BigInteger::add);
        }
      }
      layer = next;
    }
    return Optional.of(total);
  }
}
