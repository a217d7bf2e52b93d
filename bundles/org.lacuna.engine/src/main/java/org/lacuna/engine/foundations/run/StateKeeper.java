package org.lacuna.engine.foundations.run;

import java.util.Optional;
import java.util.function.Supplier;

/** Keeps the state of a long computation between runs. */
public interface StateKeeper<S> {
  /** Keeps nothing. */
  static <S> StateKeeper<S> none() {
    return new StateKeeper<>() {};
  }

  /** The state that an earlier run of the same computation left. */
  default Optional<S> load() {
    return Optional.empty();
  }

  /** Hears of the state after each step. It may build and store it now, later, or never. */
  default void offer(Supplier<S> state) {}

  /** Stores the state now, and tells whether the earlier ones are no longer needed. */
  default boolean save(Supplier<S> state) {
    offer(state);
    return true;
  }
}
