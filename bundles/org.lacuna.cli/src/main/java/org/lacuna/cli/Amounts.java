package org.lacuna.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Reads amounts of time and memory as people write them. */
final class Amounts {
  private static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?(s|m|min|h|d|)");
  private static final Pattern SIZE =
      Pattern.compile("(\\d{1,7}(?:\\.\\d{1,9})?) ?([mgt]?)(?:i?b)?");
  private static final long LEAST_MEGABYTES = 64;

  private Amounts() {}

  /** Seconds, unless a unit follows. */
  static final class Seconds implements CommandLine.ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      Matcher time = TIME.matcher(text.toLowerCase(Locale.ROOT));
      if (!time.matches() || Double.parseDouble(time.group(1)) == 0) {
        throw new CommandLine.TypeConversionException(
            "'" + text + "' is no length of time; write it as in 90, 30s, 5m or 2h");
      }
      int unit = Map.of("m", 60, "min", 60, "h", 3600, "d", 86_400).getOrDefault(time.group(2), 1);
      return Duration.ofMillis(Math.round(Double.parseDouble(time.group(1)) * unit * 1000));
    }
  }

  /**
   * Megabytes, unless a unit follows. The launcher reads the option in the same way, for the heap.
   */
  static final class Bytes implements CommandLine.ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      Matcher size = SIZE.matcher(text.toLowerCase(Locale.ROOT));
      long megabytes =
          size.matches()
              ? (long)
                  (Double.parseDouble(size.group(1))
                      * Map.of("g", 1 << 10, "t", 1 << 20).getOrDefault(size.group(2), 1))
              : 0;
      if (megabytes < LEAST_MEGABYTES) {
        throw new CommandLine.TypeConversionException(
            "'" + text + "' is no usable amount of memory; write 64M or more, as in 500M or 8G");
      }
      return megabytes << 20;
    }
  }
}
