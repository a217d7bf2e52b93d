package org.lacuna.io.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.lacuna.io.text.Origin;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.StoredAssumptions;
import org.lacuna.model.text.Typography;
import org.lacuna.model.text.Words;

/**
 * Merges labels that differ only in letter case, width or spacing, unless they seem to be different
 * levels, as AA, Aa and aa are.
 */
final class Spellings {
  private static final int MAX_LEVELS = 100;

  private Spellings() {}

  /** For each label that is to be replaced, the commonest spelling of its kind. */
  static Map<String, String> commonest(List<String> labels) {
    Map<String, Long> uses = new LinkedHashMap<>();
    labels.forEach(label -> uses.merge(label, 1L, Long::sum));
    return commonest(uses);
  }

  private static Map<String, String> commonest(Map<String, Long> uses) {
    Map<String, String> best = new HashMap<>();
    for (String label : uses.keySet()) {
      best.merge(
          Typography.folded(label),
          label,
          (a, b) -> uses.getOrDefault(b, 0L) > uses.getOrDefault(a, 0L) ? b : a);
    }
    Map<String, String> replacements = new LinkedHashMap<>();
    for (String label : uses.keySet()) {
      replacements.put(label, best.getOrDefault(Typography.folded(label), label));
    }
    replacements.entrySet().removeIf(pair -> pair.getKey().equals(pair.getValue()));
    return replacements;
  }

  static String listed(Map<String, String> replacements, String link) {
    return Words.some(
        replacements.entrySet().stream()
            .map(pair -> "'" + pair.getKey() + "' " + link + " '" + pair.getValue() + "'")
            .toList());
  }

  /** Spellings are merged on an axis if no two cells of the file become one by it. */
  static void merge(
      List<Entry> entries,
      int axes,
      DataOptions.Spelling choice,
      Origin source,
      Consumer<Assumption> notes) {
    Map<String, String> merged = new LinkedHashMap<>();
    Map<String, String> apart = new LinkedHashMap<>();
    for (int a = 0; a < axes && choice != DataOptions.Spelling.KEEP; a++) {
      Map<String, Long> uses = new LinkedHashMap<>();
      for (Entry entry : entries) {
        uses.merge(entry.labels().get(a), entry.rows(), Long::sum);
      }
      Map<String, String> replacements = commonest(uses);
      boolean merges =
          choice == DataOptions.Spelling.MERGE
              || replacements.isEmpty()
              || cells(entries, a, replacements) == cells(entries, a, Map.of());
      (merges ? merged : apart).putAll(replacements);
      for (int e = 0; merges && !replacements.isEmpty() && e < entries.size(); e++) {
        List<String> labels = entries.get(e).labels();
        labels.set(a, replacements.getOrDefault(labels.get(a), labels.get(a)));
      }
    }
    if (!merged.isEmpty()) {
      notes.accept(
          Assumption.Kind.SPELLINGS
              .at(source.place(1), "spellings merged: " + listed(merged, "into"))
              .or("they are different levels", DataOptions.SPELLINGS.set("keep")));
    }
    if (!apart.isEmpty()) {
      notes.accept(
          Assumption.Kind.SPELLINGS
              .at(
                  source.place(1),
                  "kept as different levels, since rows would otherwise share a cell: "
                      + listed(apart, "and"))
              .or("they are one level", DataOptions.SPELLINGS.set("merge"))
              .doubtful(DataOptions.SPELLINGS.set("keep")));
    }
  }

  /**
   * Warns of a label that stands in one row only, is close to another, and would fill a cell that
   * the other lacks.
   */
  static void warnOfSlips(
      List<Entry> entries, int axes, Origin source, Consumer<Assumption> notes) {
    for (int a = 0; a < axes; a++) {
      Map<String, Set<Long>> rows = new LinkedHashMap<>();
      for (Entry entry : entries) {
        Set<Long> lines = rows.computeIfAbsent(entry.labels().get(a), label -> new HashSet<>());
        if (lines.size() < 2) {
          lines.add(entry.line());
        }
      }
      for (Map.Entry<String, Set<Long>> rare :
          rows.size() > MAX_LEVELS ? Set.<Map.Entry<String, Set<Long>>>of() : rows.entrySet()) {
        for (String other : rare.getValue().size() == 1 ? rows.keySet() : Set.<String>of()) {
          if (isSlipOf(rare.getKey(), other)
              && cells(entries, a, Map.of(rare.getKey(), other)) == cells(entries, a, Map.of())) {
            notes.accept(
                Assumption.Kind.SPELLINGS
                    .at(
                        source.place(Collections.min(rare.getValue())),
                        "'"
                            + StoredAssumptions.plain(rare.getKey())
                            + "' stands only here, and is a level of its own")
                    .or("'" + other + "' is meant", "correct it")
                    .doubtful(DataOptions.SPELLINGS.set("keep")));
            return;
          }
        }
      }
    }
  }

  private static boolean isSlipOf(String label, String other) {
    return other.length() > 3
        && !label.equalsIgnoreCase(other)
        && other.chars().noneMatch(Character::isDigit)
        && (label.contains(other)
            || (Math.abs(label.length() - other.length()) < 2
                && label.charAt(0) == other.charAt(0)
                && Words.closest(label, List.of(other)).isPresent()));
  }

  private static int cells(List<Entry> entries, int axis, Map<String, String> replacements) {
    Set<List<String>> cells = new HashSet<>();
    for (Entry entry : entries) {
      List<String> labels = new ArrayList<>(entry.labels());
      labels.set(axis, replacements.getOrDefault(labels.get(axis), labels.get(axis)));
      cells.add(labels);
    }
    return cells.size();
  }
}
