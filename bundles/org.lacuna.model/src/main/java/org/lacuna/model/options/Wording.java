package org.lacuna.model.options;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lacuna.model.terms.ModelText;

/** How a place at which advice is shown names an option. */
public enum Wording {
  /** The command's flags, quoted for a shell. */
  FLAGS,
  /** The settings of a data clause. */
  SETTINGS,
  /** The fields of a form. */
  FIELDS;

  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_.,:/+=@%-]+");

  /** As in "add --layout cases". */
  public String advice(Setting setting) {
    if (this != FIELDS) {
      return "add " + of(setting);
    }
    return setting.option().type() == Boolean.class
        ? "tick " + of(setting)
        : setting.values().isEmpty()
            ? "fill in " + of(setting)
            : "set " + of(setting) + " to " + String.join("; ", setting.values());
  }

  public String of(Setting setting) {
    if (this == FIELDS) {
      return "'" + setting.option().label() + "'";
    }
    if (this == SETTINGS) {
      return "the setting " + ModelText.of(setting.written());
    }
    return setting.arguments().stream()
        .map(
            word ->
                PLAIN.matcher(word).matches() || !setting.isComplete()
                    ? word
                    : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
