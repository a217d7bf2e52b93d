package org.lacuna.language.ide;

import java.util.Comparator;
import java.util.List;

/** A replacement of a stretch of text. */
public record Edit(Span span, String text) {
  /** The text after edits that do not overlap. */
  public static String apply(String text, List<Edit> edits) {
    StringBuilder changed = new StringBuilder(text);
    edits.stream()
        .sorted(Comparator.comparingInt(edit -> -edit.span().offset()))
        .forEach(edit -> changed.replace(edit.span().offset(), edit.span().end(), edit.text()));
    return changed.toString();
  }
}
