package org.lacuna.model.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lacuna.engine.tables.margins.SumSystem;
import org.lacuna.model.options.Assignment;
import org.lacuna.model.terms.Publication;
import org.lacuna.model.terms.TableTerms;

/**
 * Finds the levels of one axis of a sheet whose figures fit as sums of others. A <em>line</em> is
 * the figures that differ only on that axis.
 */
final class UnmarkedTotals {
  private static final int LONGEST_RUN = 30;

  /** Smaller counts add up by chance. */
  private static final int LEAST_EVIDENCE = 10;

  private final List<String> names;
  private final List<Integer> levels;
  private final List<Map<Integer, Publication.Figure>> lines;

  /** The levels that are no sums, since a line adds up to its marked total with them as parts. */
  private final Set<Integer> parts = new HashSet<>();

  UnmarkedTotals(TableTerms table, int sheet, int axis, List<Integer> levels) {
    this.names = table.shape().axes().get(axis).levels();
    this.levels = levels;
    Publication publication = table.data().publication().orElseThrow();
    int at = publication.sheets().get(sheet).axes().indexOf(axis);
    Map<List<String>, Map<Integer, Publication.Figure>> byLabels = new LinkedHashMap<>();
    Map<Publication.Figure, Map<Integer, Publication.Figure>> totals = new IdentityHashMap<>();
    for (Publication.Figure figure : publication.figures()) {
      if (figure.sheet() == sheet) {
        List<String> others = new ArrayList<>(figure.labels());
        others.remove(at);
        Map<Integer, Publication.Figure> line =
            byLabels.computeIfAbsent(others, any -> new HashMap<>());
        if (figure.headings().get(at).isTotal()) {
          totals.put(figure, line);
        } else {
          line.put(figure.headings().get(at).levels().get(0), figure);
        }
      }
    }
    this.lines = List.copyOf(byLabels.values());
    totals.forEach((total, line) -> noteParts(total, total.headings().get(at).levels(), line));
  }

  /** Without a part, the others would have to reach the total. */
  private void noteParts(
      Publication.Figure total, List<Integer> summed, Map<Integer, Publication.Figure> line) {
    long most = most(line, summed);
    for (int level : most == SumSystem.UNBOUNDED ? List.<Integer>of() : summed) {
      if (line.containsKey(level) && most - line.get(level).upper() < total.lower()) {
        parts.add(level);
      }
    }
  }

  private static long most(Map<Integer, Publication.Figure> line, List<Integer> chosen) {
    long most = 0;
    for (int level : chosen) {
      long upper = line.containsKey(level) ? line.get(level).upper() : 0;
      if (upper == SumSystem.UNBOUNDED) {
        return upper;
      }
      most += upper;
    }
    return most;
  }

  /** The subtotals of neighbours, and if the axis lacks one, its total. */
  List<Assignment> find(boolean lacksTotal) {
    Optional<Assignment> whole = lacksTotal ? total(levels) : Optional.empty();
    if (whole.isPresent()) {
      return List.of(whole.get());
    }
    List<Assignment> sums = new ArrayList<>();
    List<Integer> leaves = new ArrayList<>(levels);
    Set<Integer> used = new HashSet<>();
    for (int at = 0; at < levels.size(); at++) {
      int level = levels.get(at);
      if (!parts.contains(level) && !used.contains(level)) {
        run(at, used)
            .ifPresent(
                run -> {
                  sums.add(sum(level, run));
                  used.addAll(run);
                  used.add(level);
                  leaves.remove(Integer.valueOf(level));
                });
      }
    }
    if (lacksTotal && !sums.isEmpty()) {
      total(leaves).ifPresent(sums::add);
    }
    return sums;
  }

  private Optional<List<Integer>> run(int at, Set<Integer> used) {
    for (int length = 2; length <= LONGEST_RUN; length++) {
      for (int from : new int[] {at + 1, at - length}) {
        if (from >= 0 && from + length <= levels.size()) {
          List<Integer> run = levels.subList(from, from + length);
          if (evidence(levels.get(at), run) >= LEAST_EVIDENCE && Collections.disjoint(used, run)) {
            return Optional.of(run);
          }
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Only the level with the largest figures can be the sum of all others. If its own are hidden, it
   * may be the first or the last.
   */
  private Optional<Assignment> total(List<Integer> among) {
    if (among.size() < 3) {
      return Optional.empty();
    }
    Map<Integer, Long> sizes = new HashMap<>();
    lines.forEach(
        line ->
            line.forEach(
                (level, figure) -> sizes.merge(level, figure.printed().orElse(0L), Long::sum)));
    Assignment best = null;
    long most = -1;
    for (int level :
        List.of(
            Collections.max(among, Comparator.comparing(own -> sizes.getOrDefault(own, 0L))),
            among.get(among.size() - 1),
            among.get(0))) {
      List<Integer> others = among.stream().filter(other -> other != level).toList();
      long evidence = sizes.getOrDefault(level, 0L) > 0 ? evidence(level, others) : -1;
      if (evidence > most) {
        most = evidence;
        best = sum(level, others);
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * The size of the lines that bear a sum out with no hidden figure, or -1 if a line speaks against
   * it.
   */
  private long evidence(int whole, List<Integer> summed) {
    long evidence = 0;
    for (Map<Integer, Publication.Figure> line : lines) {
      Publication.Figure sum = line.get(whole);
      if (sum == null || sum.printed().isEmpty()) {
        continue;
      }
      long least = 0;
      boolean isShown = true;
      for (int level : summed) {
        Publication.Figure part = line.get(level);
        least += part == null ? 0 : part.lower();
        isShown &= part == null || part.printed().isPresent();
      }
      if (least > sum.upper() || most(line, summed) < sum.lower()) {
        return -1;
      }
      evidence += isShown ? sum.lower() : 0;
    }
    return evidence;
  }

  private Assignment sum(int whole, List<Integer> summed) {
    return new Assignment(names.get(whole), summed.stream().map(names::get).toList());
  }
}
