package org.lacuna.engine.cones.holes;

import java.util.concurrent.atomic.AtomicLong;

/**
 * A count of linear programs that threads share. Whether a parallel loop spends it depends on the
 * loop's total demand alone, and so not on the threads.
 */
final class Budget {
  private final AtomicLong left;

  Budget(long programs) {
    this.left = new AtomicLong(programs);
  }

  /** Takes one program, and tells whether there was one to take. */
  boolean take() {
    return left.decrementAndGet() >= 0;
  }
}
