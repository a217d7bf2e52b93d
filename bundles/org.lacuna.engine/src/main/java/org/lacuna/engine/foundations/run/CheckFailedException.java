package org.lacuna.engine.foundations.run;

/** Two methods disagree, or a stored result does not hold. The message names a vector. */
public final class CheckFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CheckFailedException(String message) {
    super(message);
  }
}
