package org.lacuna.reports.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as a table shows it, such as "4,320", "&lt; 0.00015" or "7/3". Tables are sorted and
 * aligned by what their reader sees.
 *
 * @param point the place in the text of its decimal point, or where that would be
 */
public record ShownNumber(BigDecimal value, int point) {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:[<>] )?([-+]?\\d+(?:,\\d{3})*)(\\.\\d+)?([eE][-+]?\\d{1,4})?(?:/([1-9]\\d*))?(?:[?!*%]*| to .*)");
  private static final BigDecimal INFINITY = BigDecimal.ONE.scaleByPowerOfTen(100_000);

  /** Numbers by their values, then other texts, and last the blanks. */
  public static Comparator<Integer> order(List<String> column, boolean isDescending) {
    List<Optional<BigDecimal>> values =
        column.stream().map(text -> of(text).map(ShownNumber::value)).toList();
    Comparator<Integer> within =
        Comparator.<Integer, BigDecimal>comparing(row -> values.get(row).orElse(BigDecimal.ZERO))
            .thenComparing(
                row -> values.get(row).isPresent() ? "" : column.get(row),
                String.CASE_INSENSITIVE_ORDER);
    return Comparator.<Integer>comparingInt(
            row -> values.get(row).isPresent() ? 0 : Grid.isBlank(column.get(row)) ? 2 : 1)
        .thenComparing(isDescending ? within.reversed() : within);
  }

  /** An interval counts as its lower end. */
  public static Optional<ShownNumber> of(String text) {
    if (text.equals("infinity")) {
      return Optional.of(new ShownNumber(INFINITY, text.length()));
    }
    Matcher parts = NUMBER.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    BigDecimal value =
        new BigDecimal(
            parts.group(1).replace(",", "")
                + Objects.toString(parts.group(2), "")
                + Objects.toString(parts.group(3), ""));
    return Optional.of(
        new ShownNumber(
            parts.group(4) == null
                ? value
                : value.divide(new BigDecimal(parts.group(4)), MathContext.DECIMAL128),
            parts.end(1)));
  }

  /** Whether a column has numbers, and otherwise only blanks. */
  public static boolean fill(List<String> column) {
    return column.stream().anyMatch(text -> of(text).isPresent())
        && column.stream().allMatch(text -> Grid.isBlank(text) || of(text).isPresent());
  }

  /**
   * For a widget that sets numbers flush right: with spaces as wide as digits after each, so that
   * their decimal points are aligned.
   */
  public static List<String> padded(List<String> column) {
    int longest = column.stream().mapToInt(text -> text.length() - pointOf(text)).max().orElse(0);
    List<String> padded = new ArrayList<>();
    for (String text : column) {
      int missing = longest - (text.length() - pointOf(text));
      padded.add(
          missing == longest && longest > 0
              ? text + '\u2008' + "\u2007".repeat(missing - 1)
              : text + "\u2007".repeat(missing));
    }
    return fill(column) ? padded : column;
  }

  /** The place at which a cell of such a column is aligned. */
  public static int pointOf(String text) {
    return of(text).map(ShownNumber::point).orElse(text.length());
  }
}
