package org.lacuna.io.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Warns of levels that are probably no levels: totals, percentages, and counts shown as dates. */
final class OddLevels {
  private static final Pattern PERCENTAGE =
      Pattern.compile("(?is)[^0-9]*(%|\\bper ?cent|\\bpct\\b).*");
  private static final Pattern EARLY_DATE = Pattern.compile("190\\d-\\d\\d-\\d\\d");

  private OddLevels() {}

  /** Only the levels that head columns of counts can stand for percentages. */
  static void ofHeadings(List<String> headings, Consumer<String> warnings) {
    List<String> odd = headings.stream().distinct().filter(PERCENTAGE.asMatchPredicate()).toList();
    if (!odd.isEmpty()) {
      warnings.accept(
          "the numbers under "
              + Names.quoted(odd)
              + " are taken as counts; if they are percentages, remove them");
    }
  }

  static void ofAxis(List<Entry> entries, int axis, Consumer<String> warnings) {
    List<String> levels =
        entries.stream().map(entry -> entry.labels().get(axis)).distinct().toList();
    if (!levels.isEmpty() && levels.stream().allMatch(EARLY_DATE.asMatchPredicate())) {
      warnings.accept(
          Names.quoted(levels.subList(0, 1))
              + " is taken as a label, and is how a small number looks in a date's format; if it is a count, format it as a number");
    }
    if (levels.size() > 2 && sumsTheOthers(entries, axis, levels.get(levels.size() - 1))) {
      warnings.accept(
          Names.quoted(levels.subList(levels.size() - 1, levels.size()))
              + " is kept as a level, though its counts are the sums of the others'; if it is a total, name it Total");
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
