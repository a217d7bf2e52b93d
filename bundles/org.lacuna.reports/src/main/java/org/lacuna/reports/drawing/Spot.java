package org.lacuna.reports.drawing;

/** What a part of a picture stands for, so that a screen can answer the pointer there. */
public interface Spot {
  /** Something that floats over the text, as the headings of a scrolled table do. */
  record Cover() implements Spot {}

  /** A sentence to show under the pointer. */
  record Hint(String text) implements Spot {}
}
