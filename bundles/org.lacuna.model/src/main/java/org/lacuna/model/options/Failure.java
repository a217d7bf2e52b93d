package org.lacuna.model.options;

import java.util.List;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.run.LimitException;

/**
 * Why there is no answer.
 *
 * @param place as in file:1:1, or empty
 * @param cause with its remedy, where that is the same everywhere
 * @param remedies each would do. One is left out at a place that lacks its option
 */
public record Failure(Phrase place, Phrase cause, List<Phrase> remedies) {
  /** An exception that knows its failure. */
  public interface Carrier {
    Failure failure();
  }

  public static Failure of(Phrase cause) {
    return new Failure(Phrase.of(""), cause, List.of());
  }

  public static Failure of(String cause) {
    return of(Phrase.of(cause));
  }

  /** That of any exception. The engine knows no options, so its reliefs get theirs here. */
  public static Failure of(Throwable thrown) {
    if (thrown instanceof Carrier carrier) {
      return carrier.failure();
    }
    if (!(thrown instanceof LimitException limit)) {
      return of(String.valueOf(thrown.getMessage()));
    }
    Failure failure = of(limit.reason());
    for (LimitException.Relief relief : limit.reliefs()) {
      failure = failure.remedy(remedyFor(relief));
    }
    return failure;
  }

  private static Phrase remedyFor(LimitException.Relief relief) {
    return switch (relief) {
      case MORE_SAMPLES -> Phrase.of("give more ", Option.DRAWS).orElse(relief.advice());
      case EXACT_COUNT -> Phrase.add(Option.EXACT.set()).then(" and allow more time");
      case LOWER_DEGREE -> Phrase.of("give ", Option.MAX_DEGREE);
      case NO_SYMMETRY ->
          Phrase.of("run with ", CommandOptions.NO_SYMMETRY).orElse(relief.advice());
      case OTHER_FOLDER ->
          Phrase.of("give ", Option.CHECKPOINT)
              .then(" a folder with more room")
              .orElse("make room on the disk");
      case OTHER_ALGORITHM -> Phrase.of("use ", Option.ALGORITHM.set("combined"));
      case AUDIT ->
          Phrase.of("to see which figures clash, ")
              .then(Phrase.add(DataOptions.HIDDEN.set("x")))
              .orElse(relief.advice());
      default -> Phrase.of(relief.advice());
    };
  }

  /** At a place, or within it if there is one already. */
  public Failure at(String outer) {
    String inner = place.worded(Wording.FLAGS);
    return new Failure(
        inner.isEmpty() ? Phrase.of(outer) : Phrase.of(outer + ": ").then(place).orElse(outer),
        cause,
        remedies);
  }

  /** At a column of an option's value. */
  public Failure at(Option<?> option, int column) {
    return new Failure(
        Phrase.ofOtherCommand("", option.set()).then(":1:" + column).orElse(""), cause, remedies);
  }

  public Failure remedy(Phrase remedy) {
    return new Failure(place, cause, Stream.concat(remedies.stream(), Stream.of(remedy)).toList());
  }

  /** In one place's words, wherever it is shown later. */
  public Failure fixedIn(Wording wording) {
    return new Failure(
        Phrase.of(place.worded(wording)), Phrase.of(withoutPlace(wording)), List.of());
  }

  /** As "cause; remedy". */
  public String withoutPlace(Wording wording) {
    List<String> possible =
        remedies.stream().flatMap(remedy -> remedy.wordedIfPossible(wording).stream()).toList();
    return cause.worded(wording)
        + (possible.isEmpty() ? "" : "; " + String.join(", or ", possible));
  }

  /** As "place: cause; remedy". */
  public String worded(Wording wording) {
    String where = place.worded(wording);
    return (where.isEmpty() ? "" : where + ": ") + withoutPlace(wording);
  }

  /** Likewise, with no folder before the name of a file. */
  public String briefly(Wording wording) {
    String where = place.worded(wording);
    return (where.isEmpty()
            ? ""
            : where.substring(Math.max(where.lastIndexOf('/'), where.lastIndexOf('\\')) + 1) + ": ")
        + withoutPlace(wording);
  }
}
