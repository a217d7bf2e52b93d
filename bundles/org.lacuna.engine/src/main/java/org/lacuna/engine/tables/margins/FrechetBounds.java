package org.lacuna.engine.tables.margins;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lacuna.engine.tables.design.LogLinearModel;

/**
 * The closed form for a decomposable model without structural zeros, by Dobra and Fienberg. A cell
 * is at most the least of its margins, and at least their sum less that of the separators. Both
 * bounds are sharp.
 *
 * @param cliques the largest margins, each of which meets those before it within one of them
 */
record FrechetBounds(LogLinearModel model, List<Set<Integer>> cliques) {
  static Optional<FrechetBounds> of(LogLinearModel model) {
    return model.decomposition().map(cliques -> new FrechetBounds(model, cliques));
  }

  private Set<Integer> separator(int k) {
    Set<Integer> shared = new TreeSet<>();
    cliques.subList(0, k).forEach(shared::addAll);
    shared.retainAll(cliques.get(k));
    return shared;
  }

  /** For each cell, its margin over some axes. */
  private long[] margin(Set<Integer> axes, long[] table) {
    int[] places = model.projected(axes);
    long[] sums = new long[model.wholeSize()];
    for (int c = 0; c < places.length; c++) {
      sums[places[c]] += table[c];
    }
    return Arrays.stream(places).mapToLong(place -> sums[place]).toArray();
  }

  List<Range> ranges(long[] table) {
    long[] lower = margin(Set.of(), table);
    long[] upper = lower.clone();
    for (int k = 0; k < cliques.size(); k++) {
      long[] own = margin(cliques.get(k), table);
      long[] shared = margin(separator(k), table);
      Arrays.setAll(lower, c -> lower[c] + own[c] - shared[c]);
      Arrays.setAll(upper, c -> Math.min(upper[c], own[c]));
    }
    // An axis in no margin lets the counts go to another of its levels.
    boolean isCovered =
        IntStream.range(0, model.sizes().size())
            .allMatch(
                a ->
                    model.sizes().get(a) == 1
                        || cliques.stream().anyMatch(clique -> clique.contains(a)));
    return IntStream.range(0, lower.length)
        .mapToObj(
            c ->
                new Range(
                    new Range.End(isCovered ? Math.max(0, lower[c]) : 0, true, false),
                    new Range.End(upper[c], true, false)))
        .toList();
  }

  /** One table, if there is any: each cell in turn takes all that its margins have left. */
  static Optional<long[]> greedy(SumSystem system) {
    long[] left = system.upper().clone();
    long[] cells = new long[system.cells()];
    List<SumSystem.Sum> columns = system.byCell();
    for (int c = 0; c < cells.length; c++) {
      cells[c] =
          Arrays.stream(columns.get(c).cells())
              .mapToLong(s -> left[cells.length + s])
              .min()
              .orElse(0);
      for (int s : columns.get(c).cells()) {
        left[cells.length + s] -= cells[c];
      }
    }
    return Optional.of(system.completed(cells)).filter(all -> system.admits(all, 1));
  }
}
