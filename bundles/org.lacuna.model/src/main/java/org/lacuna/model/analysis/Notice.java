package org.lacuna.model.analysis;

import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A failure or a note, in its parts. A remedy names an option by its flag. The command prints that
 * as it is, and the workbench puts its own field there.
 *
 * @param place as in file:1:1, or empty
 */
public record Notice(Kind kind, String place, String cause, String remedy) {
  private static final Pattern PARTS =
      Pattern.compile(
          "(?s)(?:(.*?:\\d++(?::\\d++)?+): )?(?:(?:note|warning): )?(.*?)(?:; ((?:(?!; ).)*+))?");
  private static final Pattern FLAG =
      Pattern.compile(
          "(add |with |leave out |or |)(--[a-z-]++)((?: (?!or |and |is |to |a |another |instead)[a-z]++)?)");

  /** What has happened. Their names pass from a computing process to the one that started it. */
  public enum Kind {
    NOTE,

    BAD_INPUT,
    LIMIT,
    FAILED_CHECK,
    INTERRUPTED,
    FAULT
  }

  /** From a message that reads "place: cause; remedy". */
  public static Notice of(Kind kind, String message) {
    Matcher parts = PARTS.matcher(message);
    if (!parts.matches()) {
      return new Notice(kind, "", message, "");
    }
    return new Notice(
        kind,
        Objects.toString(parts.group(1), ""),
        parts.group(2),
        Objects.toString(parts.group(3), ""));
  }

  /** Cause and remedy for a form, given the label of the field for each flag. */
  public String inFields(Map<String, String> fields) {
    String worded =
        FLAG.matcher(remedy)
            .replaceAll(
                found -> Matcher.quoteReplacement(worded(found, fields.get(found.group(2)))));
    String flag = cause.split(" ", 2)[0];
    return (fields.containsKey(flag)
            ? "'" + fields.get(flag) + "'" + cause.substring(flag.length())
            : cause)
        + (remedy.isEmpty() ? "" : "; " + worded);
  }

  private static String worded(MatchResult mention, @Nullable String label) {
    String value = mention.group(3);
    if (label == null) {
      return mention.group(1) + "the command's " + mention.group(2) + value;
    }
    String field = "'" + label + "'";
    return switch (mention.group(1)) {
      case "add " -> "set " + field + (value.isEmpty() ? "" : " to" + value);
      case "or " -> value.isEmpty() ? "or " + field : "or to" + value;
      case "with " -> "under " + field;
      case "leave out " -> "clear " + field + value;
      default -> field + value;
    };
  }
}
