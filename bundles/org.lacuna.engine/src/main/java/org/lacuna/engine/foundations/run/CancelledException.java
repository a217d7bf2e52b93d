package org.lacuna.engine.foundations.run;

/** The computation was cancelled, and has no answer. */
public final class CancelledException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CancelledException() {
    super("cancelled");
  }
}
