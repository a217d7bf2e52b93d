package org.lacuna.io.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.Setting;
import org.lacuna.model.terms.Names;

/** Warns of levels that are probably no levels: totals, percentages, and counts shown as dates. */
final class OddLevels {
  private static final Pattern PERCENTAGE =
      Pattern.compile("(?is)[^0-9]*(%|\\bper ?cent|\\bpct\\b).*");
  private static final Pattern EARLY_DATE = Pattern.compile("190\\d-\\d\\d-\\d\\d");

  private OddLevels() {}

  /** Only the levels that head columns of counts can stand for percentages. */
  static void ofHeadings(List<String> headings, String place, Consumer<Assumption> doubts) {
    List<String> odd = headings.stream().distinct().filter(PERCENTAGE.asMatchPredicate()).toList();
    if (!odd.isEmpty()) {
      doubts.accept(
          Assumption.Kind.PERCENTAGES
              .at(place, "the numbers under " + Names.quoted(odd) + " are taken as counts")
              .or("they are percentages", new Setting(DataOptions.LEAVE_OUT, odd))
              .doubtful());
    }
  }

  static void ofDates(List<Entry> entries, int axis, String place, Consumer<Assumption> doubts) {
    if (entries.stream()
        .map(entry -> entry.labels().get(axis))
        .allMatch(EARLY_DATE.asMatchPredicate())) {
      doubts.accept(
          Assumption.Kind.CELL_FORMAT
              .at(
                  place,
                  "'"
                      + entries.get(0).labels().get(axis)
                      + "' is taken as a label, and is how a small number looks in a date's format")
              .or("it is a count", "format it as a number")
              .doubtful());
    }
  }

  /** Only the level with half of all cases can be the sum of the others. */
  static void ofTotal(
      List<Entry> entries, int axis, String name, String place, Consumer<Assumption> doubts) {
    Map<String, BigInteger> sizes = new LinkedHashMap<>();
    entries.forEach(entry -> sizes.merge(entry.labels().get(axis), entry.value(), BigInteger::add));
    String largest = Collections.max(sizes.entrySet(), Map.Entry.comparingByValue()).getKey();
    if (sizes.size() > 2 && sumsTheOthers(entries, axis, largest)) {
      doubts.accept(
          Assumption.Kind.UNMARKED_TOTAL
              .at(
                  place,
                  Names.quoted(List.of(largest))
                      + " is kept as a level, though its counts are the sums of the others'")
              .or("it is a total", DataOptions.LEAVE_OUT.set(largest))
              .doubtful(DataOptions.NO_TOTAL.set(name)));
    }
  }

  /** Small counts add up by chance, so that takes two sums or more, and some size. */
  private static boolean sumsTheOthers(List<Entry> entries, int axis, String level) {
    BigInteger total = BigInteger.ZERO;
    BigInteger all = BigInteger.ZERO;
    for (Entry entry : entries) {
      all = all.add(entry.value());
      total = entry.labels().get(axis).equals(level) ? total.add(entry.value()) : total;
    }
    if (total.compareTo(BigInteger.TEN) <= 0 || !all.equals(total.add(total))) {
      return false;
    }
    Map<List<String>, BigInteger> excess = new HashMap<>();
    for (Entry entry : entries) {
      List<String> line = new ArrayList<>(entry.labels());
      boolean isOwn = line.remove(axis).equals(level);
      excess.merge(line, isOwn ? entry.value() : entry.value().negate(), BigInteger::add);
    }
    return excess.size() > 1 && excess.values().stream().allMatch(sum -> sum.signum() == 0);
  }
}
