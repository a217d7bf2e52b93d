package org.lacuna.engine.placing;

import java.util.Optional;
import java.util.function.Supplier;

/** Keeps the state of a placing between runs. */
public interface Checkpoints {
  /** Keeps nothing. */
  Checkpoints NONE = new Checkpoints() {};

  /** The state that an earlier run on the same cone left. */
  default Optional<PlacingState> load() {
    return Optional.empty();
  }

  /** Hears of the state after each step. It may build and store it now, later, or never. */
  default void offer(Supplier<PlacingState> state) {}
}
