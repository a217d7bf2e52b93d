package org.lacuna.io.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number format, such as {@code #,##0;(#,##0);"-"}. Its sections are for positive numbers,
 * negative ones, zero and text, unless they state conditions.
 */
final class CellFormat {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?is)\"[^\"]*+\"?|[\\\\_*].|\\[[^]]*+]|general|am/pm|a/p|e[-+]|y++|m++|d++|h++|s++|e++|.");
  private static final Pattern CODE =
      Pattern.compile("general|am/pm|a/p|e[-+]|[ymdhse]+|[0#?.,%/@]|\\[(h+|m+|s+)]");
  private static final Pattern CONDITION =
      Pattern.compile("\\[([<>=]{1,2}) *(-?\\d+(?:\\.\\d+)?)]");
  private static final String ISO_DATE = "yyyy-mm-dd";

  /** A spreadsheet shows no more digits than these. */
  private static final MathContext DIGITS = new MathContext(15, RoundingMode.HALF_UP);

  /**
   * The formats that have a number and no code. Those that vary by country are written as in ISO
   * 8601.
   */
  private static final Map<String, String> BUILT_IN =
      Map.ofEntries(
          Map.entry("1", "0"),
          Map.entry("2", "0.00"),
          Map.entry("3|5|6|37|38|41|42", "#,##0"),
          Map.entry("4|7|8|39|40|43|44", "#,##0.00"),
          Map.entry("9", "0%"),
          Map.entry("10", "0.00%"),
          Map.entry("11|48", "0.00E+00"),
          Map.entry("12", "# ?/?"),
          Map.entry("13", "# ??/??"),
          Map.entry("14|2[7-9]|3[016]|5[0-8]", ISO_DATE),
          Map.entry("15", "d-mmm-yy"),
          Map.entry("16", "d-mmm"),
          Map.entry("17", "mmm-yy"),
          Map.entry("18", "h:mm AM/PM"),
          Map.entry("19", "h:mm:ss AM/PM"),
          Map.entry("20|32|34", "h:mm"),
          Map.entry("21|33|35", "h:mm:ss"),
          Map.entry("22", ISO_DATE + " hh:mm"),
          Map.entry("45", "mm:ss"),
          Map.entry("46", "[h]:mm:ss"),
          Map.entry("47", "mm:ss.0"));

  static final CellFormat GENERAL = new CellFormat("General");

  private final List<Section> sections = new ArrayList<>();

  /**
   * A code in lower case, such as {@code yyyy} or {@code 0}, or else a text that is shown as it is.
   */
  record Token(String text, boolean isCode) {
    boolean is(String code) {
      return isCode && text.equals(code);
    }

    boolean isDigit() {
      return isCode && "0#?".contains(text);
    }
  }

  /** What a cell shows, and the number that this is, unless it is a date. */
  record Shown(String text, Optional<BigDecimal> number) {}

  private record Section(List<Token> tokens, Optional<MatchResult> condition, boolean isDate) {
    boolean admits(BigDecimal value) {
      int order = value.compareTo(new BigDecimal(condition.orElseThrow().group(2)));
      return condition.orElseThrow().group(1).contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }

    boolean isForText() {
      return tokens.stream().anyMatch(token -> token.is("@"));
    }
  }

  CellFormat(String code) {
    List<Token> tokens = new ArrayList<>();
    Optional<MatchResult> condition = Optional.empty();
    for (Matcher found = TOKEN.matcher(code.isEmpty() ? "General" : code); ; ) {
      String text = found.find() ? found.group() : "";
      Matcher test = CONDITION.matcher(text);
      if (text.isEmpty() || text.equals(";")) {
        sections.add(
            new Section(tokens, condition, tokens.stream().anyMatch(DatePattern::isField)));
        if (text.isEmpty()) {
          return;
        }
        tokens = new ArrayList<>();
        condition = Optional.empty();
      } else if (test.matches()) {
        condition = Optional.of(test.toMatchResult());
      } else {
        tokens.add(token(text));
      }
    }
  }

  private static Token token(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (CODE.matcher(lower).matches()) {
      return new Token(lower, true);
    }
    String literal =
        switch (text.charAt(0)) {
          case '"' -> text.replace("\"", "");
          case '\\' -> text.substring(1);
          case '_', '*' -> "";
          case '[' -> text.startsWith("[$") ? text.substring(2).replaceFirst("[-\\]].*", "") : "";
          default -> text;
        };
    return new Token(literal, false);
  }

  static String builtIn(String id) {
    for (Map.Entry<String, String> known : BUILT_IN.entrySet()) {
      if (id.matches(known.getKey())) {
        return known.getValue();
      }
    }
    return "General";
  }

  /** The format of a date that has none. */
  static CellFormat iso(BigDecimal days) {
    return new CellFormat(
        precise(days).scale() <= 0
            ? ISO_DATE
            : days.compareTo(BigDecimal.ONE) < 0 ? "hh:mm:ss" : ISO_DATE + " hh:mm:ss");
  }

  /** A value without the noise of binary fractions. A whole number keeps all its digits. */
  static BigDecimal precise(BigDecimal stored) {
    if (Math.abs((long) stored.scale()) > 400) {
      throw new IllegalArgumentException("no spreadsheet holds " + stored);
    }
    return (stored.scale() == 0 ? stored : stored.round(DIGITS)).stripTrailingZeros();
  }

  static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  boolean isDate() {
    return sections.get(0).isDate();
  }

  String ofText(String text) {
    Section last = sections.get(sections.size() - 1);
    if (!last.isForText()) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    last.tokens().forEach(token -> shown.append(token.is("@") ? text : token.text()));
    return shown.toString();
  }

  Shown of(BigDecimal value, boolean countsFrom1904) {
    List<Section> numeric = sections.stream().filter(section -> !section.isForText()).toList();
    int chosen = choose(numeric, value);
    if (chosen < 0) {
      return new Shown(plain(value), Optional.of(value));
    }
    Section section = numeric.get(chosen);
    if (section.isDate()) {
      return new Shown(
          DatePattern.shown(section.tokens(), value, countsFrom1904).orElse(plain(value)),
          Optional.empty());
    }
    DigitPattern digits = new DigitPattern(section.tokens());
    BigDecimal number = digits.number(value);
    // The second section stands for the minus sign, unless a condition chose it.
    boolean isSigned =
        number.signum() < 0 && (chosen == 0 || numeric.get(0).condition().isPresent());
    return new Shown((isSigned ? "-" : "") + digits.shown(value.abs()), Optional.of(number));
  }

  private static int choose(List<Section> numeric, BigDecimal value) {
    if (numeric.isEmpty() || numeric.get(0).condition().isEmpty()) {
      int bySign = value.signum() > 0 ? 0 : value.signum() < 0 ? 1 : 2;
      return bySign < numeric.size() ? bySign : numeric.isEmpty() ? -1 : 0;
    }
    for (int s = 0; s < numeric.size(); s++) {
      Section section = numeric.get(s);
      boolean isNegatives = s == 1 && numeric.size() > 2;
      if (section.condition().isPresent()
          ? section.admits(value)
          : !isNegatives || value.signum() < 0) {
        return s;
      }
    }
    return -1;
  }
}
