package org.lacuna.ui.results;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A filter such as "hole degree>8 size=120". Other words are sought in the kind and the numbers.
 */
final class OrbitFilter implements Predicate<OrbitRow.Whole> {
  private static final Pattern COMPARISON =
      Pattern.compile("(deg|size|stab)[a-z]* *(<=|>=|<|>|=|) *([0-9][0-9,]*)");

  private final List<Predicate<OrbitRow.Whole>> tests = new ArrayList<>();

  OrbitFilter(String text) {
    Matcher comparisons = COMPARISON.matcher(text.toLowerCase(Locale.ROOT));
    for (MatchResult found : comparisons.results().toList()) {
      BigInteger bound = new BigInteger(found.group(3).replace(",", ""));
      String signs = found.group(2).isEmpty() ? "=" : found.group(2);
      tests.add(
          row -> {
            BigInteger value =
                found.group(1).equals("deg")
                    ? row.orbit().getDegree()
                    : found.group(1).equals("size")
                        ? row.orbit().getSize()
                        : row.shown().stabilizerOrder(row.orbit());
            return value != null && signs.indexOf("<=>".charAt(value.compareTo(bound) + 1)) >= 0;
          });
    }
    String rest = comparisons.replaceAll("").strip();
    if (!rest.isEmpty()) {
      tests.add(
          row ->
              (row.kind() + "s").startsWith(rest)
                  || row.texts().stream()
                      .anyMatch(cell -> cell.replace(",", "").contains(rest.replace(",", ""))));
    }
  }

  @Override
  public boolean test(OrbitRow.Whole row) {
    return tests.stream().allMatch(test -> test.test(row));
  }
}
