package org.lacuna.model.options;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.lacuna.engine.cones.hilbert.Algorithm;

/**
 * Something that a user can choose for some questions. The command makes a flag of it, and the
 * workbench a field.
 *
 * @param key its name in stored launches, from which its flag is spelled, so it never changes
 * @param label the field's, or empty if the workbench makes the choice itself
 * @param placeholder stands for the value in the command's help
 */
public record Option<T>(String key, Class<T> type, String label, String placeholder, String help) {
  public static final Option<Algorithm> ALGORITHM =
      new Option<>(
          "algorithm",
          Algorithm.class,
          "Algorithm",
          "NAME",
          "One of auto, combined, symmetric, partial, partial-flat, full. Default: auto.");
  public static final Option<BigInteger> MAX_DEGREE =
      new Option<>(
          "maxDegree",
          BigInteger.class,
          "Greatest degree",
          "D",
          "Only the part of the basis up to this degree. Default: all of it.");
  public static final Option<Path> CHECKPOINT =
      new Option<>(
          "checkpoint",
          Path.class,
          "",
          "DIR",
          "Save the state there as the run goes, and on Ctrl-C. The same command resumes.");
  public static final Option<Path> BASIS =
      new Option<>(
          "basis",
          Path.class,
          "",
          "FILE",
          "Start from the model's Hilbert basis in this .lacr file, instead of computing it.");
  public static final Option<String> SPARK =
      new Option<>(
          "spark",
          String.class,
          "Spark master",
          "MASTER",
          "Run on Apache Spark, as in local[4] or spark://host:7077.");
  public static final Option<Boolean> ALL =
      new Option<>("all", Boolean.class, "", "", "List every member of every orbit too.");

  public static final Option<Boolean> EXACT =
      new Option<>(
          "exact",
          Boolean.class,
          "Exact",
          "",
          "Never estimate, however long the exact count takes.");
  public static final Option<Long> DRAWS =
      new Option<>(
          "samples",
          Long.class,
          "Samples",
          "N",
          "How many to draw for an estimate. Default: enough for an error of 1 in 100.");

  /** The values of an option that may be given several times. */
  public record Texts(List<String> items) {}

  /** Names that are given together, as one value. */
  public record Columns(List<String> names) {}

  /** As in max-degree. A data clause calls it so. */
  public String word() {
    return key.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }

  /** As the command has it. */
  public String flag() {
    return "--" + word();
  }

  public boolean takesSeveral() {
    return type == Texts.class || type == Columns.class;
  }

  /**
   * With some values. Without any, a switch is on, and another option is left for the user to fill
   * in.
   */
  public Setting set(String... values) {
    return new Setting(this, List.of(values));
  }

  /** The value of some words, or an {@link InputException}. */
  public T parse(List<String> words) {
    if (takesSeveral()) {
      return type.cast(type == Texts.class ? new Texts(words) : new Columns(words));
    }
    return parse(words.isEmpty() ? "true" : words.get(0));
  }

  /** The value that was typed into a field, or an {@link InputException}. */
  public T parse(String text) {
    if (type.isEnum()) {
      for (T constant : type.getEnumConstants()) {
        if (constant.toString().equalsIgnoreCase(text.replace('_', '-'))) {
          return constant;
        }
      }
      throw new InputException(
          label
              + ": there is no '"
              + text
              + "'; choose "
              + Arrays.stream(type.getEnumConstants())
                  .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                  .collect(Collectors.joining(" or ")));
    }
    if (type == Double.class) {
      if (!text.matches("\\d*[.,]?\\d+")) {
        throw new InputException(
            label + ": '" + text + "' is no number; enter one such as 0.95, or nothing");
      }
      return type.cast(Double.valueOf(text.replace(',', '.')));
    }
    String digits = text.replaceAll("(?<=\\d),(?=\\d{3})", "");
    try {
      return type.cast(
          type == Boolean.class
              ? Boolean.valueOf(text)
              : type == Long.class
                  ? Long.valueOf(digits)
                  : type == BigInteger.class ? new BigInteger(digits) : text);
    } catch (NumberFormatException e) {
      throw new InputException(
          label + ": '" + text + "' is no usable whole number; enter one, or nothing");
    }
  }
}
