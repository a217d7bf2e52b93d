package org.lacuna.engine.tables.exact;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The mean and the variance of each cell over a chain's tables, and the hashes of its first
 * different ones. Chains that all stay near the observed table agree with each other, and only
 * these show it: over the whole fibre the means are close to the fit, as measured by the variances.
 */
final class CellMoments {
  /**
   * Chains are taken to be held up if the squared distance of their means from the fit passes this
   * share of the variances.
   */
  private static final double OFF_CENTRE = 0.03;

  /** Without a Markov basis, so few different tables may be a corner of the fibre. */
  static final int FEW_TABLES = 1000;

  private final double[] fitted;
  private final double[] gaps;
  private double squares;
  private long tables;
  private final Set<Integer> seen = new HashSet<>();

  CellMoments(double[] fitted) {
    this.fitted = fitted;
    this.gaps = new double[fitted.length];
  }

  void add(long[] table) {
    tables++;
    if (seen.size() < FEW_TABLES) {
      seen.add(Arrays.hashCode(table));
    }
    for (int c = 0; c < gaps.length; c++) {
      double gap = table[c] - fitted[c];
      gaps[c] += gap;
      squares += gap * gap;
    }
  }

  static boolean areHeldUp(List<CellMoments> chains) {
    double tables = chains.stream().mapToLong(chain -> chain.tables).sum();
    double distance = 0;
    for (int c = 0; c < chains.get(0).gaps.length; c++) {
      double gap = 0;
      for (CellMoments chain : chains) {
        gap += chain.gaps[c] / tables;
      }
      distance += gap * gap;
    }
    Set<Integer> seen = new HashSet<>();
    chains.forEach(chain -> seen.addAll(chain.seen));
    return seen.size() < FEW_TABLES
        || distance
            > OFF_CENTRE
                * (chains.stream().mapToDouble(chain -> chain.squares).sum() / tables - distance);
  }
}
