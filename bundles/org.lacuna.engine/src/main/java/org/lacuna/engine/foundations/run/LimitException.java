package org.lacuna.engine.foundations.run;

/** The input is sound but lies past a limit of size, memory or time, which the message names. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LimitException(String message) {
    super(message);
  }
}
