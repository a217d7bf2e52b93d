package org.lacuna.engine.foundations.run;

/**
 * A file that a computation keeps its state in has been changed or removed. The message names it.
 */
public final class DamagedStateException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public DamagedStateException(String message) {
    super(message);
  }
}
