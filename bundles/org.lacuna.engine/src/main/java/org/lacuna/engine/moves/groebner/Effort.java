package org.lacuna.engine.moves.groebner;

/**
 * A count of the work on Gröbner bases, and a limit to it. It counts steps, so it runs out alike on
 * every machine.
 */
public final class Effort {
  private final long limit;
  private long steps;

  public Effort(long limit) {
    this.limit = limit;
  }

  public static Effort unlimited() {
    return new Effort(Long.MAX_VALUE);
  }

  public void spend(long count) {
    steps += count;
  }

  /** From then on, bases are unfinished and must not be used. */
  public boolean isSpent() {
    return steps > limit;
  }

  /** A number of steps that would spend the effort, as far as an int can say. */
  public int spare() {
    return (int) Math.min(Integer.MAX_VALUE - 1, Math.max(0, limit - steps)) + 1;
  }
}
