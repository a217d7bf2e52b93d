package org.lacuna.reports.layout;

import java.io.Writer;
import java.util.Optional;
import java.util.Set;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;

/** A question's file in this layer. */
public interface Presentation {
  Report report(Answer answer);

  /** Writes the result's own fields. Users' scripts rely on every name. */
  void json(Answer answer, JsonText json);

  /** Writes the field that lists every element, for a result in orbits. */
  default void elements(Answer answer, Progress progress, JsonText json) {}

  /** The vectors in orbits that a result has. */
  default Optional<Listing> listing(Answer answer) {
    return Optional.empty();
  }

  /** The table that stands for the whole result in a spreadsheet, if there is one. */
  default Optional<Grid> sheet(Answer answer) {
    return listing(answer).map(orbits -> orbits.sheet(orbits.entries()));
  }

  /** The formats in which it lists those vectors in a layout of its own. */
  default Set<Format> ownFormats() {
    return Set.of();
  }

  /** Writes one of those. With {@code all}, every member of every orbit is wanted. */
  default void export(Answer answer, Format format, boolean all, Progress progress, Writer out) {}

  /** One number to stand beside a link to the result, or nothing. */
  default String figure(Result result) {
    return "";
  }
}
