package org.lacuna.model.options;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How a place at which advice is shown names options, and which it has. */
public final class Wording {
  /** The command's flags, quoted for a shell. */
  public static final Wording FLAGS = flags(option -> true);

  /** The settings of a data clause. */
  public static final Wording SETTINGS =
      new Wording(Style.SETTINGS, DataOptions.ALL::contains, Map.of());

  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_.,:/+=@%-]+");

  private final Style style;
  private final Predicate<Option<?>> has;
  private final Map<Option<?>, String> labels;

  private enum Style {
    FLAGS,
    SETTINGS,
    FIELDS
  }

  private Wording(Style style, Predicate<Option<?>> has, Map<Option<?>, String> labels) {
    this.style = style;
    this.has = has;
    this.labels = labels;
  }

  /** Those of one command. */
  public static Wording flags(Predicate<Option<?>> has) {
    return new Wording(Style.FLAGS, has, Map.of());
  }

  /** The fields of a form. An option without a label has none. */
  public static Wording fields(Predicate<Option<?>> has) {
    return new Wording(Style.FIELDS, has.and(option -> !option.label().isEmpty()), Map.of());
  }

  /** For a form that has an option under a name of its own. */
  public Wording calling(Option<?> option, String label) {
    Map<Option<?>, String> more = new HashMap<>(labels);
    more.put(option, label);
    return new Wording(style, has.or(option::equals), more);
  }

  boolean has(Option<?> option) {
    return has.test(option);
  }

  boolean isCommandLine() {
    return style == Style.FLAGS;
  }

  /** As in "add --layout cases". */
  public String advice(Setting setting) {
    if (style != Style.FIELDS) {
      return "add " + of(setting);
    }
    return setting.option().type() == Boolean.class
        ? "tick " + of(setting)
        : setting.values().isEmpty()
            ? "fill in " + of(setting)
            : "set " + of(setting) + " to " + String.join("; ", setting.values());
  }

  String otherValue(Setting setting) {
    return style == Style.FIELDS ? "to " + String.join("; ", setting.values()) : of(setting);
  }

  String leavingOut(Option<?> option) {
    return (style == Style.FIELDS ? "clear " : "leave out ") + naming(option.set());
  }

  /** With its values, but with no placeholder for those that it lacks. */
  String naming(Setting setting) {
    if (setting.values().isEmpty()) {
      return style == Style.FLAGS ? setting.option().flag() : of(setting);
    }
    return style == Style.FIELDS
        ? of(setting) + ": " + String.join("; ", setting.values())
        : of(setting);
  }

  public String of(Setting setting) {
    return switch (style) {
      case FIELDS -> "'" + labels.getOrDefault(setting.option(), setting.option().label()) + "'";
      case SETTINGS -> "the setting " + setting.text();
      case FLAGS ->
          setting.arguments().stream()
              .map(
                  word ->
                      PLAIN.matcher(word).matches() || !setting.isComplete()
                          ? word
                          : "'" + word.replace("'", "'\\''") + "'")
              .collect(Collectors.joining(" "));
    };
  }
}
