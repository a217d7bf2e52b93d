package org.lacuna.engine.tables.fit;

import java.util.List;
import java.util.OptionalLong;

/**
 * How well a log-linear model fits a table.
 *
 * @param fitted for each of the model's cells; zero outside the face
 * @param df the degrees of freedom of the face
 */
public record GoodnessOfFit(
    List<Double> fitted,
    double g2,
    double x2,
    int df,
    double asymptoticG2,
    double asymptoticX2,
    Exact exact) {
  /** The standard error that sampling aims at. */
  public static final double TARGET_ERROR = 0.004;

  /** How the exact p-values were found. Results are stored with these titles. */
  public enum Method {
    ENUMERATION("enumeration"),
    DIRECT("direct sampling"),
    MARKOV_BASIS("Markov chain on a Markov basis"),
    LATTICE("Markov chain on lattice combinations");

    private final String title;

    Method(String title) {
      this.title = title;
    }

    @Override
    public String toString() {
      return title;
    }
  }

  /**
   * The probabilities, given the margins, of a table with at least the observed G², X², and at most
   * the observed probability.
   *
   * @param tables how many were summed over or sampled
   * @param standardErrors those of the three p-values, or none if nothing was sampled
   * @param distribution the probabilities of G² in bins from 0 on; the last has no upper end
   */
  public record Exact(
      double g2,
      double x2,
      double probability,
      Method method,
      long tables,
      List<Double> standardErrors,
      boolean chainsDisagree,
      double binWidth,
      List<Double> distribution) {
    /** The greatest of the three. */
    public double standardError() {
      return standardErrors.stream().reduce(0.0, Math::max);
    }
  }

  /**
   * How to sample, where that is needed.
   *
   * @param samples at least {@link #FEWEST_SAMPLES}, or nothing to go by the standard error
   */
  public record Options(OptionalLong samples, long seed) {
    public static final int FEWEST_SAMPLES = 100;
    public static final Options STANDARD = new Options(OptionalLong.empty(), 1);
  }
}
