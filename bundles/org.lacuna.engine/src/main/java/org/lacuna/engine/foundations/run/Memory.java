package org.lacuna.engine.foundations.run;

import java.util.function.BooleanSupplier;

/**
 * The memory of one computation. Its caches and its hull size themselves from the budget, so
 * computations that share a process must each be given a part.
 *
 * @param budget in bytes
 * @param isTight tells when work that can be done without should give its memory back
 */
public record Memory(long budget, BooleanSupplier isTight) {
  /** For a computation that has the process to itself. */
  public static Memory wholeHeap() {
    Runtime runtime = Runtime.getRuntime();
    return new Memory(
        runtime.maxMemory(),
        () -> runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() / 2);
  }

  /**
   * A part of this memory. The JVM cannot tell whose objects are whose, so all parts are tight
   * together.
   */
  public Memory atMost(long bytes) {
    return new Memory(Math.min(budget, bytes), isTight);
  }
}
