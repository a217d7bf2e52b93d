package org.lacuna.model.options;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The value of an option such as {@code North = A + B} or {@code Dose = Low, High}. A part in
 * double quotes may hold any sign.
 */
public record Assignment(String name, List<String> parts) {
  /** Nothing unless the text has a name and parts. */
  public static Optional<Assignment> of(String text, char separator) {
    int end = next(text, "=", 0);
    if (end == text.length()
        || text.substring(0, end).isBlank()
        || text.substring(end + 1).isBlank()) {
      return Optional.empty();
    }
    return Optional.of(
        new Assignment(bare(text.substring(0, end)), split(text.substring(end + 1), separator)));
  }

  /**
   * If the separator stands between spaces anywhere, it parts the text only there, so that 65+ can
   * be a level.
   */
  public static List<String> split(String text, char separator) {
    String sign = separator == '+' && text.contains(" + ") ? " + " : String.valueOf(separator);
    List<String> parts = new ArrayList<>();
    for (int from = 0; from <= text.length(); ) {
      int end = next(text, sign, from);
      parts.add(bare(text.substring(from, end)));
      from = end + sign.length();
    }
    return parts;
  }

  private static int next(String text, String sign, int from) {
    int start = text.length() - text.substring(from).stripLeading().length();
    int closing = text.startsWith("\"", start) ? text.indexOf('"', start + 1) : -1;
    int found = text.indexOf(sign, Math.max(from, closing));
    return found < 0 ? text.length() : found;
  }

  private static String bare(String part) {
    return Normalizer.normalize(
        part.strip().replaceFirst("^\"([^\"]*)\"$", "$1"), Normalizer.Form.NFC);
  }

  /** A part as it is typed. */
  public static String typed(String part) {
    return part.matches(".*([,=]|\\+ | \\+).*") ? '"' + part + '"' : part;
  }

  public String text(char separator) {
    return typed(name)
        + " = "
        + parts.stream()
            .map(Assignment::typed)
            .collect(Collectors.joining(separator == ',' ? ", " : " " + separator + " "));
  }
}
