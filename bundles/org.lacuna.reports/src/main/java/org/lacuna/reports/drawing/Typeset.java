package org.lacuna.reports.drawing;

/** A piece of a formula, with the text that stands for it where it cannot be typeset. */
public record Typeset(String latex, String text) {
  /** The room that it takes, above and below its baseline. */
  public record Extent(int width, int ascent, int descent) {}
}
