package org.lacuna.model.options;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Words that may name options. They become text only where they are shown, since each place has its
 * own names for options, and lacks some.
 *
 * @param fallback what is said instead at a place that lacks one of the options
 */
public record Phrase(List<Part> parts, Optional<Phrase> fallback) {
  /** How a part names its option. */
  private enum Use {
    NAME,
    ADD,
    OTHER_VALUE,
    LEAVE_OUT,
    /** As a flag of another command, which only the command line can advise. */
    OTHER_COMMAND
  }

  /** Some text, and perhaps an option after it. */
  private record Part(String text, Use use, Optional<Setting> setting) {
    boolean fits(Wording wording) {
      return setting.isEmpty()
          || (use == Use.OTHER_COMMAND
              ? wording.isCommandLine()
              : wording.has(setting.get().option()));
    }

    String worded(Wording wording) {
      if (setting.isEmpty()) {
        return text;
      }
      return text
          + switch (use) {
            case NAME, OTHER_COMMAND -> wording.naming(setting.get());
            case OTHER_VALUE -> wording.otherValue(setting.get());
            case ADD -> wording.advice(setting.get());
            case LEAVE_OUT -> wording.leavingOut(setting.get().option());
          };
    }
  }

  private static Phrase of(String text, Use use, Optional<Setting> setting) {
    return new Phrase(List.of(new Part(text, use, setting)), Optional.empty());
  }

  public static Phrase of(String text) {
    return of(text, Use.NAME, Optional.empty());
  }

  public static Phrase of(String before, Setting setting) {
    return of(before, Use.NAME, Optional.of(setting));
  }

  public static Phrase of(String before, Option<?> option) {
    return of(before, option.set());
  }

  public static Phrase of(Option<?> option, String after) {
    return of("", option).then(after);
  }

  /** As in "add --layout cases", or "set 'Layout' to cases". */
  public static Phrase add(Setting setting) {
    return of("", Use.ADD, Optional.of(setting));
  }

  /** As in "add --absent zero or --absent impossible". */
  public static Phrase addEither(Option<?> option, String first, String second) {
    return add(option.set(first))
        .then(of(" or ", Use.OTHER_VALUE, Optional.of(option.set(second))));
  }

  public static Phrase leaveOut(Option<?> option) {
    return of("", Use.LEAVE_OUT, Optional.of(option.set()));
  }

  /** The words before name the command that has the option. */
  public static Phrase ofOtherCommand(String before, Setting setting) {
    return of(before, Use.OTHER_COMMAND, Optional.of(setting));
  }

  public Phrase then(String text) {
    return then(of(text));
  }

  public Phrase then(Phrase next) {
    return new Phrase(Stream.concat(parts.stream(), next.parts.stream()).toList(), fallback);
  }

  public Phrase orElse(Phrase other) {
    return new Phrase(parts, Optional.of(fallback.map(first -> first.orElse(other)).orElse(other)));
  }

  public Phrase orElse(String text) {
    return orElse(of(text));
  }

  /** Nothing if the place lacks one of the options, and there is no fallback for it. */
  public Optional<String> wordedIfPossible(Wording wording) {
    return parts.stream().allMatch(part -> part.fits(wording))
        ? Optional.of(text(wording))
        : fallback.flatMap(other -> other.wordedIfPossible(wording));
  }

  /** For words that cannot be left out, such as a cause. */
  public String worded(Wording wording) {
    return wordedIfPossible(wording).orElseGet(() -> text(wording));
  }

  private String text(Wording wording) {
    return parts.stream().map(part -> part.worded(wording)).collect(Collectors.joining());
  }
}
