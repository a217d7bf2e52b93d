package org.lacuna.io.workbook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * Shows a number by one section of a format. A {@code 0} is a digit, and a {@code #} or {@code ?}
 * one that is left out if it is not needed.
 */
final class DigitPattern {
  private static final int MOST_DENOMINATOR_DIGITS = 4;

  private final List<CellFormat.Token> tokens;

  /** The places of the decimal point, the exponent and a fraction's stroke, or else of the end. */
  private final int point;

  private final int exponent;
  private final int stroke;
  private final int decimals;

  /** The power of ten that percent signs and trailing commas multiply by. */
  private int scale;

  private boolean isGrouped;

  DigitPattern(List<CellFormat.Token> tokens) {
    this.tokens = tokens;
    this.exponent = Math.min(find("e+"), find("e-"));
    this.point = Math.min(exponent, find("."));
    this.stroke = digits(0, find("/")) > 0 ? find("/") : tokens.size();
    this.decimals = digits(point, exponent);
    for (int i = 0; i < exponent; i++) {
      boolean isComma = tokens.get(i).is(",") && digits(0, i) > 0;
      isGrouped |= isComma && digits(i, point) > 0;
      scale +=
          tokens.get(i).is("%")
              ? 2
              : isComma && digits(i, i < point ? point : exponent) == 0 ? -3 : 0;
    }
  }

  private int find(String code) {
    int at = tokens.indexOf(new CellFormat.Token(code, true));
    return at < 0 ? tokens.size() : at;
  }

  private int digits(int from, int to) {
    return from >= to
        ? 0
        : (int) tokens.subList(from, to).stream().filter(CellFormat.Token::isDigit).count();
  }

  /**
   * The number that a reader sees. Where its digits are not simply written out, the value itself.
   */
  BigDecimal number(BigDecimal value) {
    boolean isPlain = digits(0, tokens.size()) > 0 && Math.min(exponent, stroke) == tokens.size();
    return isPlain && scale == 0
        ? value.setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros()
        : value;
  }

  /** The size is not negative. */
  String shown(BigDecimal size) {
    if (stroke < tokens.size()) {
      return fraction(size);
    }
    int power = 0;
    if (exponent < tokens.size() && size.signum() != 0) {
      int step = Math.max(1, digits(0, point));
      power = Math.floorDiv(size.precision() - size.scale() - 1, step) * step;
    }
    BigDecimal rounded =
        size.scaleByPowerOfTen(scale - power).setScale(decimals, RoundingMode.HALF_UP);
    String[] parts = (rounded.toPlainString() + ".").split("\\.", -1);
    StringBuilder shown = new StringBuilder(whole(0, point, parts[0], size));
    int needed = parts[1].replaceFirst("0+$", "").length();
    int place = 0;
    for (CellFormat.Token token : tokens.subList(point, exponent)) {
      if (token.isDigit()) {
        shown.append(place < needed || token.is("0") ? parts[1].substring(place, place + 1) : "");
        place++;
      } else {
        shown.append(literal(token, size));
      }
    }
    if (exponent < tokens.size()) {
      shown.append(power < 0 ? "E-" : tokens.get(exponent).is("e+") ? "E+" : "E");
      shown.append(whole(exponent + 1, tokens.size(), Integer.toString(Math.abs(power)), size));
    }
    return shown.toString();
  }

  private static String literal(CellFormat.Token token, BigDecimal size) {
    return token.is("general") ? CellFormat.plain(size) : token.is(",") ? "" : token.text();
  }

  /**
   * Fills some tokens with a whole number from the right. The first digit takes all that is left.
   */
  private String whole(int from, int to, String number, BigDecimal size) {
    String digits = number.equals("0") ? "" : number;
    StringBuilder reversed = new StringBuilder();
    int written = 0;
    int places = digits(from, to);
    if (places == 0 && to < exponent) {
      reversed.append(new StringBuilder(digits).reverse());
    }
    for (int i = to - 1; i >= from; i--) {
      CellFormat.Token token = tokens.get(i);
      if (!token.isDigit()) {
        reversed.append(new StringBuilder(literal(token, size)).reverse());
        continue;
      }
      places--;
      int until = places == 0 ? Math.max(written + 1, digits.length()) : written + 1;
      for (; written < until && (written < digits.length() || token.is("0")); written++) {
        reversed.append(isGrouped && written > 0 && written % 3 == 0 ? "," : "");
        reversed.append(
            written < digits.length() ? digits.charAt(digits.length() - 1 - written) : '0');
      }
    }
    return reversed.reverse().toString();
  }

  /** The nearest fraction with the denominator that is written, or with so many digits in it. */
  private String fraction(BigDecimal size) {
    int from = stroke;
    while (from > 0 && tokens.get(from - 1).isDigit()) {
      from--;
    }
    int to = stroke + 1;
    StringBuilder written = new StringBuilder();
    while (to < tokens.size()
        && tokens.get(to).text().matches("[0-9#?]")
        && written.length() < MOST_DENOMINATOR_DIGITS) {
      written.append(tokens.get(to++).text());
    }
    boolean isFixed = written.toString().matches("[1-9]\\d*");
    int most =
        isFixed ? Integer.parseInt(written.toString()) : (int) Math.pow(10, written.length()) - 1;
    double value = size.doubleValue();
    int below = isFixed ? most : 1;
    for (int other = below + 1; other <= most; other++) {
      below = gap(value, other) < gap(value, below) - 1e-12 ? other : below;
    }
    long above = Math.round(value * below);
    boolean isMixed = digits(0, from) > 0;
    String start = whole(0, from, isMixed ? Long.toString(above / below) : "", size);
    String rest =
        !isMixed
            ? above + "/" + below
            : above % below != 0
                ? above % below + "/" + below
                : above == 0 && start.isBlank() ? "0" : "";
    return start + rest + whole(to, tokens.size(), "", size);
  }

  private static double gap(double value, int denominator) {
    return Math.abs(value - Math.rint(value * denominator) / denominator);
  }
}
