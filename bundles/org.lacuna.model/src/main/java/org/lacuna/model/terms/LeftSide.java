package org.lacuna.model.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;

/**
 * What stands before the ~ of a formula.
 *
 * @param text as it is typed
 * @param columns the names in it, as many as its form has
 */
public record LeftSide(String text, Form form, List<String> columns) {
  /** The forms that R and SAS give a meaning. */
  public enum Form {
    /** One name. */
    NAME,
    /** {@code events/trials}, or {@code cbind(events, trials - events)}. */
    TRIALS,
    /** {@code cbind(events, others)}. */
    NON_EVENTS,
    UNKNOWN
  }

  /** Nothing if there is no ~, or nothing before it. */
  public static Optional<LeftSide> of(String formula) {
    String typed = formula.replaceAll("[“”]", "\"").replaceAll("[−–]", "-");
    StringBuilder shape = new StringBuilder();
    List<String> names = new ArrayList<>();
    for (MatchResult token : FormulaParser.TOKEN.matcher(typed).results().toList()) {
      String word = token.group();
      if (word.equals("~")) {
        return shape.isEmpty()
            ? Optional.empty()
            : Optional.of(of(typed.substring(0, token.start()).strip(), shape.toString(), names));
      }
      boolean isName = word.matches("(?s)[\\p{L}\\p{N}_.].*|[\"`].+") && !word.equals("cbind");
      shape.append(isName ? "n" : word);
      if (isName) {
        names.add(FormulaParser.nameOf(word));
      }
    }
    return Optional.empty();
  }

  private static LeftSide of(String text, String shape, List<String> names) {
    if (shape.equals("n/n")
        || (shape.equals("cbind(n,n-n)") && names.get(0).equals(names.get(2)))) {
      return new LeftSide(text, Form.TRIALS, names.subList(0, 2));
    }
    if (shape.equals("cbind(n,n)")) {
      return new LeftSide(text, Form.NON_EVENTS, names);
    }
    // A heading with spaces may have been typed without quotes.
    return shape.matches("n+")
        ? new LeftSide(text, Form.NAME, List.of(String.join(" ", names)))
        : new LeftSide(text, Form.UNKNOWN, List.of());
  }
}
