package org.lacuna.reports.layout;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A filter such as "hole degree>8 size=120". A comparison names a column of numbers by its start,
 * and other words are sought in the row's text.
 */
public final class OrbitFilter implements Predicate<Listing.Entry> {
  private static final Pattern COMPARISON =
      Pattern.compile("([a-z]{2,}) *(<=|>=|<|>|=|) *([0-9][0-9,]*)");
  private final List<Predicate<Listing.Entry>> tests = new ArrayList<>();

  public OrbitFilter(String text, List<Listing.Column> columns) {
    String rest =
        COMPARISON
            .matcher(text.toLowerCase(Locale.ROOT))
            .replaceAll(
                found -> {
                  Optional<Function<Listing.Entry, BigInteger>> number =
                      Stream.concat(columns.stream(), Stream.of(Listing.Column.SIZE))
                          .filter(column -> column.header().startsWith(found.group(1)))
                          .flatMap(column -> column.number().stream())
                          .findFirst();
                  BigInteger bound = new BigInteger(found.group(3).replace(",", ""));
                  String signs = found.group(2).isEmpty() ? "=" : found.group(2);
                  number.ifPresent(
                      value ->
                          tests.add(
                              row ->
                                  signs.indexOf("<=>".charAt(value.apply(row).compareTo(bound) + 1))
                                      >= 0));
                  return number.isPresent() ? "" : "$0";
                })
            .strip();
    if (!rest.isEmpty()) {
      tests.add(
          row ->
              (row.kind() + "s").startsWith(rest)
                  || columns.stream()
                      .anyMatch(column -> plain(column.text().apply(row)).contains(plain(rest))));
    }
  }

  /** Separators of thousands may be left out, and x stands for ×. */
  private static String plain(String text) {
    return text.toLowerCase(Locale.ROOT).replace(",", "").replace('×', 'x');
  }

  @Override
  public boolean test(Listing.Entry row) {
    return tests.stream().allMatch(test -> test.test(row));
  }
}
