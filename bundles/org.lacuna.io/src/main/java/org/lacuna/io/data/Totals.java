package org.lacuna.io.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacuna.io.text.Origin;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.text.Typography;
import org.lacuna.model.text.Words;

/**
 * Takes totals and subtotals out of a table, after checking each against the counts that it sums.
 *
 * <p>A label such as Total or Sum always marks one, and a wrong sum is an error. A label such as
 * All, or blanks at the end of a row, might be a level. Those mark totals only if all of them add
 * up.
 */
final class Totals {
  private static final Pattern SURE =
      Pattern.compile("(?i)((grand|row|col(umn)?|sub)[ -]?)?(totals?|sum):?");
  private static final Pattern LIKELY =
      Pattern.compile(
          "(?i)\\(?all\\)?|margin|overall|summe|(ins)?gesamt(ergebnis)?|totale|итого|всего|合計|合计|計");
  private static final Pattern NAMED =
      Pattern.compile("(?i)(.+) (?:sub)?total|(?:sub)?total:? (?:for )?(.+)");

  private final List<Entry> entries;
  private final boolean wide;
  private final List<Set<String>> levels = new ArrayList<>();

  private final Map<String, Reading> readings = new HashMap<>();

  /** What a label says by itself. */
  private record Reading(boolean isSure, boolean isLikely, String level, Optional<String> folded) {
    static Reading of(String label) {
      return new Reading(
          SURE.matcher(label).matches(),
          mayBeALevel(label),
          levelNamedIn(label).orElse(""),
          Optional.of(Typography.folded(label)));
    }
  }

  private enum Marks {
    SURE,
    LIKELY,
    BLANK
  }

  /** In a wide table, any heading of a total is sure. */
  Totals(List<Entry> entries, boolean wide) {
    this.entries = entries;
    this.wide = wide;
    for (int a = 0; a < entries.get(0).labels().size(); a++) {
      levels.add(new HashSet<>());
      for (Entry entry : entries) {
        levels.get(a).add(entry.labels().get(a));
      }
    }
  }

  static boolean isHeading(String label) {
    return SURE.matcher(label).matches() || LIKELY.matcher(label).matches();
  }

  static boolean mayMark(String label) {
    return isHeading(label) || NAMED.matcher(label).matches();
  }

  static boolean mayBeALevel(String heading) {
    return LIKELY.matcher(heading).matches();
  }

  /** The North of "North total". */
  static Optional<String> levelNamedIn(String label) {
    Matcher named = NAMED.matcher(label);
    return named.matches()
        ? Optional.of(Objects.requireNonNullElse(named.group(1), named.group(2)))
        : Optional.empty();
  }

  /** Each entry's labels, with nothing for each axis that it may sum over. No sum is checked. */
  List<List<Optional<String>>> fixedLabels() {
    return entries.stream().map(entry -> fixedLabels(entry, Marks.BLANK)).toList();
  }

  /** The entries that are no totals. */
  List<Entry> strip(Origin source, Consumer<Assumption> notes) {
    for (Marks marks : List.of(Marks.BLANK, Marks.LIKELY, Marks.SURE)) {
      List<Entry> cells = new ArrayList<>();
      Map<Entry, List<Optional<String>>> totals = new LinkedHashMap<>();
      for (Entry entry : entries) {
        List<Optional<String>> fixed = fixedLabels(entry, marks);
        if (fixed.contains(Optional.<String>empty())) {
          totals.put(entry, fixed);
        } else {
          cells.add(entry);
        }
      }
      Optional<Entry> wrong = firstWrong(totals, cells);
      if (wrong.isEmpty()
          && (marks == Marks.SURE || cells.size() > totals.size() || wide)
          && !cells.isEmpty()) {
        if (!totals.isEmpty()) {
          notes.accept(
              Assumption.Kind.TOTALS.at(
                  source.place(totals.keySet().iterator().next().line()),
                  Words.count(totals.size(), "total") + " checked, and left out"));
        }
        return cells;
      }
      if (marks == Marks.SURE) {
        throw source.error(
            wrong.orElse(entries.get(0)).line(),
            "a total in this row is not the sum of its cells; correct it, or rename it if it is no total");
      }
    }
    throw new IllegalStateException("the last round always decides");
  }

  /** The entry's labels, with nothing for each axis that it sums over. */
  private List<Optional<String>> fixedLabels(Entry entry, Marks marks) {
    List<Optional<String>> fixed = new ArrayList<>();
    boolean summing = false;
    List<String> labels = entry.labels();
    for (int a = 0; a < labels.size(); a++) {
      String label = labels.get(a);
      Reading reading = readings.computeIfAbsent(label, Reading::of);
      String level = reading.level;
      boolean trailing =
          marks == Marks.BLANK
              && !wide
              && labels.subList(a, labels.size()).stream().allMatch(String::isEmpty);
      if (reading.isSure
          || ((wide || marks != Marks.SURE) && reading.isLikely)
          || (label.isEmpty() && (summing || trailing))) {
        fixed.add(Optional.empty());
        summing = true;
      } else if (!level.isEmpty()
          && levels.get(a).contains(level)
          && a + 1 < labels.size()
          && labels.get(a + 1).isEmpty()) {
        fixed.add(Optional.of(Typography.folded(level)));
        summing = true;
      } else {
        fixed.add(reading.folded);
      }
    }
    return fixed;
  }

  private static Optional<Entry> firstWrong(
      Map<Entry, List<Optional<String>>> totals, List<Entry> cells) {
    Map<List<Boolean>, Map<List<Optional<String>>, BigInteger>> sumsByKind = new HashMap<>();
    for (Map.Entry<Entry, List<Optional<String>>> total : totals.entrySet()) {
      Map<List<Optional<String>>, BigInteger> sums =
          sumsByKind.computeIfAbsent(
              total.getValue().stream().map(Optional::isPresent).toList(),
              kept -> sums(cells, kept));
      BigInteger sum = sums.get(total.getValue());
      if (sum == null || total.getKey().count().filter(count -> !count.equals(sum)).isPresent()) {
        return Optional.of(total.getKey());
      }
    }
    return Optional.empty();
  }

  private static Map<List<Optional<String>>, BigInteger> sums(
      List<Entry> cells, List<Boolean> kept) {
    Map<List<Optional<String>>, BigInteger> sums = new HashMap<>();
    for (Entry cell : cells) {
      List<Optional<String>> key = new ArrayList<>();
      for (int a = 0; a < kept.size(); a++) {
        key.add(
            kept.get(a) ? Optional.of(Typography.folded(cell.labels().get(a))) : Optional.empty());
      }
      sums.merge(key, cell.value(), BigInteger::add);
    }
    return sums;
  }
}
