package org.lacuna.model.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Names as the language writes them, and as people mistype them. */
public final class Words {
  private static final Pattern PLAIN =
      Pattern.compile("[A-Za-z_À-ÖØ-öø-˿Ͱ-ϿЀ-ӿ][A-Za-z_0-9À-ÖØ-öø-˿Ͱ-ϿЀ-ӿ]*");
  private static final int LISTED = 8;

  private Words() {}

  public static boolean isNumber(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) < '0' || word.charAt(i) > '9') {
        return false;
      }
    }
    return !word.isEmpty();
  }

  /** A name, in quotes unless it is a plain word. */
  public static String quoted(String name) {
    return PLAIN.matcher(name).matches() ? name : inQuotes(name);
  }

  public static String inQuotes(String name) {
    return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** A name in a formula, where it may have dots as in R. */
  public static String inFormula(String name) {
    String[] pieces = name.split("\\.", -1);
    boolean isPlain =
        PLAIN.matcher(pieces[0]).matches()
            && Arrays.stream(pieces)
                .allMatch(piece -> PLAIN.matcher(piece).matches() || isNumber(piece));
    return isPlain ? name : quoted(name);
  }

  /** As in "A, B and C". */
  public static String listed(List<String> words) {
    return words.size() == 1
        ? words.get(0)
        : String.join(", ", words.subList(0, words.size() - 1))
            + " and "
            + words.get(words.size() - 1);
  }

  /** A name where a number may stand as well. */
  public static String label(String name) {
    return isNumber(name) ? name : quoted(name);
  }

  /** The position of a word among names: by name first, else as a number from 1. -1 if neither. */
  public static int position(String word, List<String> names, int count) {
    int named = names.indexOf(word);
    if (named >= 0 || !isNumber(word) || word.length() > 9) {
      return named;
    }
    int number = Integer.parseInt(word);
    return number <= count ? number - 1 : -1;
  }

  /** An exponent, as in Z². */
  public static String superscript(int number) {
    StringBuilder raised = new StringBuilder();
    Integer.toString(number)
        .chars()
        .forEach(digit -> raised.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
    return raised.toString();
  }

  /** A name that is safe in a file's name. Different names stay different. */
  public static String fileName(String name) {
    String safe = name.replaceAll("[^A-Za-z0-9_]", "_");
    return safe.equals(name) && safe.length() <= 60
        ? safe
        : safe.substring(0, Math.min(60, safe.length()))
            + "-"
            + Integer.toHexString(name.hashCode());
  }

  /** The numbers from 1, as names. */
  public static List<String> numbered(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  /** A phrase at the start of a sentence. */
  public static String capitalised(String phrase) {
    return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
  }

  /** The first few names, for a message. */
  public static String some(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(LISTED, names.size())))
        + (names.size() > LISTED ? ", …" : "");
  }

  /** A count with thousands separators. */
  public static String count(Number number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** A count with its noun, as in "1 orbit" and "4,320 holes". */
  public static String count(Number number, String noun) {
    return count(number) + " " + noun + (number.toString().equals("1") ? "" : "s");
  }

  /** The choice that a word is most likely a misspelling of. */
  public static Optional<String> closest(String word, Collection<String> choices) {
    if (word.length() > 100 || isNumber(word)) {
      return Optional.empty();
    }
    return choices.stream()
        .filter(choice -> distance(word, choice) <= (word.length() + 1) / 3)
        .min(Comparator.comparingInt(choice -> distance(word, choice)));
  }

  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replace = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replace, Math.min(row[j], row[j + 1]) + 1);
      }
    }
    return row[b.length()];
  }

  /** The start of a word that may be very long, for a message. */
  public static String shortened(String word) {
    return word.substring(0, Math.min(40, word.length()));
  }
}
