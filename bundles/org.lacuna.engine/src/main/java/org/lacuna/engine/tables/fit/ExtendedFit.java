package org.lacuna.engine.tables.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.Faces;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

/**
 * The extended maximum likelihood estimate. It is positive exactly on the <em>face</em>: the cells
 * that are positive in some real table with the observed margins.
 *
 * @param face positions among the model's cells
 * @param fitted on the face
 * @param df the number of cells of the face, less the rank of their columns
 */
public record ExtendedFit(int[] face, double[] fitted, int df) {
  /** The relative error that is left in a fitted margin. */
  static final double ACCURACY = 1e-11;

  private static final int FEWEST_ROUNDS = 200;

  /**
   * The counts are nonnegative, one for each of the model's cells. Nothing is sampled, and a matrix
   * is built only where sampling zeros or slow rounds call for one.
   */
  public static ExtendedFit of(LogLinearModel model, long[] counts, Run run) {
    int[] face = face(model, counts, run);
    LogLinearModel onFace = model.on(face);
    return new ExtendedFit(
        face,
        scale(onFace, Arrays.stream(face).mapToLong(c -> counts[c]).toArray(), run),
        face.length - onFace.rank(run));
  }

  /**
   * Decided exactly. No linear program is needed for a decomposable model, or where the positive
   * cells span the others.
   */
  private static int[] face(LogLinearModel model, long[] counts, Run run) {
    int[][] sums = model.sums();
    long[] totals = LogLinearModel.totals(sums, counts);
    int[] open =
        IntStream.range(0, counts.length)
            .filter(c -> Arrays.stream(sums).allMatch(margin -> totals[margin[c]] > 0))
            .toArray();
    int[] positive = Arrays.stream(open).filter(c -> counts[c] > 0).toArray();
    if (positive.length == open.length
        || model.decomposition().isPresent()
        || model.on(positive).rank(run) == model.on(open).rank(run)) {
      return open;
    }
    List<IntVector> columns = model.on(open).columns();
    IntVector inside =
        IntVector.of(Arrays.stream(open).mapToLong(c -> Long.signum(counts[c])).toArray())
            .combination(columns, columns.get(0).size());
    IntVector form = Faces.supporting(columns, inside, run);
    return IntStream.range(0, open.length)
        .filter(i -> form.dot(columns.get(i)).signum() == 0)
        .map(i -> open[i])
        .toArray();
  }

  /**
   * Iterative proportional fitting, which converges on the face. Newton's method takes over once
   * the rounds have cost about what its elimination will.
   */
  private static double[] scale(LogLinearModel model, long[] counts, Run run) {
    int[][] sums = model.sums();
    long[] totals = LogLinearModel.totals(sums, counts);
    double[] fitted = new double[counts.length];
    Arrays.fill(fitted, 1);
    double[] reached = new double[totals.length];
    long rounds = run.budget(FEWEST_ROUNDS) * (1 + (long) totals.length * totals.length / 2000);
    for (long round = 0; round < rounds; round++) {
      run.poll();
      Arrays.fill(reached, 0);
      double error = 0;
      for (int[] margin : sums) {
        for (int c = 0; c < fitted.length; c++) {
          reached[margin[c]] += fitted[c];
        }
        for (int c = 0; c < fitted.length; c++) {
          double factor = totals[margin[c]] / reached[margin[c]];
          fitted[c] *= factor;
          error = Math.max(error, Math.abs(factor - 1));
        }
      }
      if (error < ACCURACY) {
        return fitted;
      }
    }
    return counts.length == 0 ? fitted : NewtonFit.of(model.columns(), counts, fitted, run);
  }
}
