package org.lacuna.engine.tables.exact;

import java.util.List;

/**
 * The mean and the variance of each cell over a chain's tables. Chains that all stay near the
 * observed table agree with each other, and only these show it: over the whole fibre the means are
 * close to the fit, as measured by the variances.
 */
final class CellMoments {
  /**
   * Chains are taken to be held up if the squared distance of their means from the fit passes this
   * share of the variances.
   */
  private static final double OFF_CENTRE = 0.2;

  private final double[] fitted;
  private final double[] gaps;
  private double squares;
  private long tables;

  CellMoments(double[] fitted) {
    this.fitted = fitted;
    this.gaps = new double[fitted.length];
  }

  void add(long[] table) {
    tables++;
    for (int c = 0; c < gaps.length; c++) {
      double gap = table[c] - fitted[c];
      gaps[c] += gap;
      squares += gap * gap;
    }
  }

  static boolean areOffCentre(List<CellMoments> chains) {
    double tables = chains.stream().mapToLong(chain -> chain.tables).sum();
    double distance = 0;
    for (int c = 0; c < chains.get(0).gaps.length; c++) {
      double gap = 0;
      for (CellMoments chain : chains) {
        gap += chain.gaps[c] / tables;
      }
      distance += gap * gap;
    }
    return distance
        > OFF_CENTRE
            * (chains.stream().mapToDouble(chain -> chain.squares).sum() / tables - distance);
  }
}
