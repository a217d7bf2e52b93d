package org.lacuna.io.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Shows a number of days as a date or a time, with English names. */
final class DatePattern {
  private static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);
  private static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);
  private static final BigDecimal MILLIS_PER_DAY = BigDecimal.valueOf(86_400_000);
  private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_466);

  /** The days up to a 29 February that spreadsheets give the year 1900. */
  private static final int BEFORE_MARCH_1900 = 60;

  private DatePattern() {}

  static boolean isField(CellFormat.Token token) {
    return token.isCode() && token.text().matches("\\[?[ymdhse]+]?|am/pm|a/p");
  }

  /** The days that a date or time in ISO 8601 stands for. */
  static BigDecimal days(String iso, boolean countsFrom1904) {
    LocalDateTime epoch = (countsFrom1904 ? EPOCH_1904 : EPOCH).atStartOfDay();
    String text = iso.strip().replaceFirst("^T|Z$", "");
    LocalDateTime moment =
        text.contains("T")
            ? LocalDateTime.parse(text)
            : text.contains(":")
                ? epoch.with(LocalTime.parse(text))
                : LocalDate.parse(text).atStartOfDay();
    return BigDecimal.valueOf(Duration.between(epoch, moment).toMillis())
        .divide(MILLIS_PER_DAY, MathContext.DECIMAL64);
  }

  /** Nothing if the number is out of the range of dates. */
  static Optional<String> shown(
      List<CellFormat.Token> tokens, BigDecimal days, boolean countsFrom1904) {
    if (days.abs().compareTo(LAST_DAY) >= 0) {
      return Optional.empty();
    }
    int places = (int) Math.min(3, tokens.stream().filter(token -> token.is("0")).count());
    long millis =
        days.multiply(MILLIS_PER_DAY).setScale(places - 3, RoundingMode.HALF_UP).longValue();
    boolean isEarly = days.signum() > 0 && days.intValue() < BEFORE_MARCH_1900;
    LocalDateTime moment =
        (countsFrom1904 ? EPOCH_1904 : EPOCH.plusDays(isEarly ? 1 : 0))
            .atStartOfDay()
            .plus(Duration.ofMillis(millis));
    List<CellFormat.Token> fields = tokens.stream().filter(DatePattern::isField).toList();
    boolean hasNoon = fields.stream().anyMatch(field -> field.text().contains("/"));
    String fraction = String.format(Locale.ROOT, "%03d", Math.floorMod(millis, 1000));
    StringBuilder shown = new StringBuilder();
    int field = 0;
    int place = 0;
    for (CellFormat.Token token : tokens) {
      if (isField(token)) {
        shown.append(
            token.text().startsWith("[")
                ? elapsed(token.text(), millis)
                : field(token.text(), isMinutes(fields, field), hasNoon, moment));
        field++;
      } else {
        shown.append(token.is("0") && place < places ? fraction.charAt(place++) : token.text());
      }
    }
    return Optional.of(shown.toString());
  }

  /** An m means minutes after hours or before seconds, and otherwise months. */
  private static boolean isMinutes(List<CellFormat.Token> fields, int at) {
    return (at > 0 && fields.get(at - 1).text().contains("h"))
        || (at + 1 < fields.size() && fields.get(at + 1).text().contains("s"));
  }

  private static String elapsed(String code, long millis) {
    long unit = code.contains("h") ? 3_600_000 : code.contains("m") ? 60_000 : 1000;
    return String.format(Locale.ROOT, "%0" + (code.length() - 2) + "d", millis / unit);
  }

  private static String field(
      String code, boolean isMinutes, boolean hasNoon, LocalDateTime moment) {
    int length = code.length();
    String pattern =
        switch (code.charAt(0)) {
          case 'y' -> length > 2 ? "uuuu" : "uu";
          case 'e' -> "uuuu";
          case 'm' -> (isMinutes && length < 3 ? "m" : "M").repeat(length > 5 ? 4 : length);
          case 'd' -> (length > 2 ? "E" : "d").repeat(Math.min(4, length));
          case 'h' -> (hasNoon ? "h" : "H").repeat(Math.min(2, length));
          case 's' -> "s".repeat(Math.min(2, length));
          default -> "a";
        };
    String text = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(moment);
    return code.equals("a/p") ? text.substring(0, 1) : text;
  }
}
