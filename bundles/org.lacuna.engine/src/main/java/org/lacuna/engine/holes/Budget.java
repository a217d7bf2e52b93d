package org.lacuna.engine.holes;

import java.util.concurrent.atomic.AtomicLong;

/** A count of linear programs. It makes giving up independent of the machine and the threads. */
final class Budget {
  private final AtomicLong left;

  /** The budget is spent. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  Budget(long programs) {
    this.left = new AtomicLong(programs);
  }

  void spend(long programs) {
    if (left.addAndGet(-programs) < 0) {
      throw new Spent();
    }
  }
}
