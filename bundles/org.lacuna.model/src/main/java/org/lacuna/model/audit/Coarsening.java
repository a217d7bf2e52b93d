package org.lacuna.model.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lacuna.model.options.Assignment;
import org.lacuna.model.terms.Publication;
import org.lacuna.model.terms.TableTerms;

/**
 * Whether one axis of a linked table may be another with its levels grouped, as regions are groups
 * of districts. Their differences then give figures away.
 */
final class Coarsening {
  private static final int MOST_STEPS = 20_000;

  /**
   * For each level, its figure on each line that both tables have, or -1 if that is not printed.
   */
  private final long[][] fine;

  /** Likewise, less the fine levels that have been put into it. */
  private final long[][] rest;

  private final int[] groups;
  private int steps;

  private Coarsening(long[][] fine, long[][] coarse) {
    this.fine = fine;
    this.rest = coarse;
    this.groups = new int[fine.length];
  }

  /**
   * Each coarse level as a sum of fine ones, if a short search finds sums that the printed figures
   * fit.
   */
  static List<Assignment> of(TableTerms table, int fine, int coarse) {
    List<Map<Set<String>, Long>> parts = lines(table, fine);
    List<Map<Set<String>, Long>> wholes = lines(table, coarse);
    Set<Set<String>> shared = new LinkedHashSet<>();
    wholes.forEach(own -> shared.addAll(own.keySet()));
    shared.removeIf(line -> parts.stream().noneMatch(own -> own.containsKey(line)));
    if (wholes.size() < 2 || wholes.size() > parts.size() || parts.size() > MOST_STEPS / 10) {
      return List.of();
    }
    Coarsening search = new Coarsening(figures(parts, shared), figures(wholes, shared));
    if (!search.place(0)) {
      return List.of();
    }
    List<Assignment> sums = new ArrayList<>();
    for (int group = 0; group < wholes.size(); group++) {
      sums.add(
          new Assignment(
              table.shape().axes().get(coarse).levels().get(group),
              search.members(group).stream()
                  .map(table.shape().axes().get(fine).levels()::get)
                  .toList()));
    }
    return sums;
  }

  /**
   * For each level of an axis, its printed figures by their levels on the other axes. A sum over a
   * whole axis names none.
   */
  private static List<Map<Set<String>, Long>> lines(TableTerms table, int axis) {
    Publication publication = table.data().publication().orElseThrow();
    List<Map<Set<String>, Long>> lines = new ArrayList<>();
    table.shape().axes().get(axis).levels().forEach(level -> lines.add(new HashMap<>()));
    for (Publication.Figure figure : publication.figures()) {
      List<Integer> axes = publication.sheets().get(figure.sheet()).axes();
      int at = axes.indexOf(axis);
      if (at >= 0 && !figure.headings().get(at).isTotal() && figure.printed().isPresent()) {
        Set<String> line = new HashSet<>();
        for (int a = 0; a < axes.size(); a++) {
          List<Integer> levels = figure.headings().get(a).levels();
          if (a != at && levels.size() < table.shape().size(axes.get(a))) {
            line.add(axes.get(a) + " " + levels);
          }
        }
        lines.get(figure.headings().get(at).levels().get(0)).put(line, figure.printed().get());
      }
    }
    return lines;
  }

  private static long[][] figures(List<Map<Set<String>, Long>> levels, Set<Set<String>> lines) {
    return levels.stream()
        .map(own -> lines.stream().mapToLong(line -> own.getOrDefault(line, -1L)).toArray())
        .toArray(long[][]::new);
  }

  private boolean place(int level) {
    if (level == fine.length) {
      return IntStream.range(0, rest.length).allMatch(this::addsUp);
    }
    for (int group = 0; group < rest.length && steps++ < MOST_STEPS; group++) {
      long[] before = rest[group];
      long[] after = before.clone();
      boolean fits = true;
      for (int line = 0; line < after.length; line++) {
        after[line] -= before[line] < 0 ? 0 : Math.max(0, fine[level][line]);
        fits &= before[line] < 0 || after[line] >= 0;
      }
      groups[level] = group;
      rest[group] = after;
      if (fits && place(level + 1)) {
        return true;
      }
      rest[group] = before;
    }
    return false;
  }

  private List<Integer> members(int group) {
    return IntStream.range(0, groups.length)
        .filter(level -> groups[level] == group)
        .boxed()
        .toList();
  }

  /** On each line that is printed in full, of which there must be one. */
  private boolean addsUp(int group) {
    List<Integer> members = members(group);
    int[] whole =
        IntStream.range(0, rest[group].length)
            .filter(
                line ->
                    rest[group][line] >= 0
                        && members.stream().allMatch(level -> fine[level][line] >= 0))
            .toArray();
    return !members.isEmpty()
        && whole.length > 0
        && Arrays.stream(whole).allMatch(line -> rest[group][line] == 0);
  }
}
