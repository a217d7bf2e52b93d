package org.lacuna.engine.foundations.run;

import java.util.function.BooleanSupplier;

/** Hears how a computation goes, and may stop it. Any thread may call any method. */
public interface Progress {
  /** Hears nothing and never cancels. */
  Progress NONE = new Progress() {};

  /** Hears nothing, and cancels once the condition holds. */
  static Progress until(BooleanSupplier cancelled) {
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return cancelled.getAsBoolean();
      }
    };
  }

  /** A named phase begins. */
  default void phase(String name) {}

  /** The phase has finished {@code done} of its parts, which need not take equally long. */
  default void advance(long done, long total) {}

  /** A generator has been placed, and the engine now holds so many facets and candidates. */
  default void sample(int step, long facets, long candidates) {}

  default boolean isCancelled() {
    return false;
  }
}
