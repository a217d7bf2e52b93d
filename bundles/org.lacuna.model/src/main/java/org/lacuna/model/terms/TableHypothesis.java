package org.lacuna.model.terms;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The log-linear model of a table.
 *
 * @param margins each as a list of axis positions
 * @param zeros the structural zeros, each as a list of level positions
 * @param statistics the terms that are no margins. Their sums are the matrix's last rows
 * @param weights known ones for all cells, or none
 * @param response the axis whose log odds the formulas are about
 * @param formulas those that are written. The margins and statistics are those of the first
 */
public record TableHypothesis(
    List<List<Integer>> margins,
    Set<List<Integer>> zeros,
    List<Statistic> statistics,
    List<Double> weights,
    Optional<String> response,
    List<Formula> formulas) {
  /** Whether it stands for a monoid, and so has no margins. */
  public boolean isMonoid() {
    return margins.isEmpty();
  }

  /** The margins that lie within no other, each once. */
  public List<Set<Integer>> largestMargins() {
    List<Set<Integer>> all = margins.stream().<Set<Integer>>map(TreeSet::new).distinct().toList();
    return all.stream()
        .filter(
            margin ->
                all.stream()
                    .noneMatch(other -> other.size() > margin.size() && other.containsAll(margin)))
        .toList();
  }
}
