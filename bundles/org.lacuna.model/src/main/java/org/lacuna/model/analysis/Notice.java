package org.lacuna.model.analysis;

/** How a run has ended without an answer, in the words of the form that started it. */
public record Notice(Kind kind, String text) {
  /** What has happened. Their names pass from a computing process to the one that started it. */
  public enum Kind {
    BAD_INPUT,
    LIMIT,
    FAILED_CHECK,
    INTERRUPTED,
    FAULT
  }
}
