package org.lacuna.reports.manual;

import java.util.List;
import java.util.OptionalInt;

/** A page of the manual as plain text with marked stretches, which any toolkit can show. */
public record Page(String name, String text, List<Mark> marks) {
  /** How a stretch is shown. */
  public enum Style {
    TITLE,
    HEADING,
    STRONG,
    EMPHASIS,
    CODE,
    /** Lines of code or output, which are never wrapped. */
    BLOCK,
    LINK,
    IMAGE
  }

  /** A stretch of the text. The target is a link's or an image's address, or a heading's anchor. */
  public record Mark(int start, int end, Style style, String target) {
    public boolean isHeading() {
      return style == Style.TITLE || style == Style.HEADING;
    }
  }

  /** Where the heading with this anchor starts. */
  public OptionalInt offsetOf(String anchor) {
    return marks.stream()
        .filter(mark -> mark.style() == Style.HEADING && mark.target().equals(anchor))
        .mapToInt(Mark::start)
        .findFirst();
  }
}
