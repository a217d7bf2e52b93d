package org.lacuna.engine.tables.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.Faces;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.Contrasts;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.engine.tables.design.RowSpan;
import org.lacuna.engine.tables.design.Sums;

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
  public static final double ACCURACY = 1e-11;

  private static final int FEWEST_ROUNDS = 200;
  private static final int NEWTON_STEPS = 60;

  /** After a Newton step this short, the next would be lost in rounding. */
  private static final double SETTLED = 1e-9;

  /**
   * The counts are nonnegative, one for each of the model's cells. Nothing is sampled, and a matrix
   * is built only where sampling zeros or slow rounds call for one.
   */
  public static ExtendedFit of(LogLinearModel model, long[] counts, Run run) {
    Sums sums = model.sums();
    sums.requireRoomFor(counts);
    int[] face = face(model, counts, run);
    LogLinearModel onFace = model.on(face);
    return new ExtendedFit(
        face,
        scale(onFace, Arrays.stream(face).mapToLong(c -> counts[c]).toArray(), run),
        face.length - onFace.rank(run));
  }

  /** The fit in each of so many cells. */
  public double[] spread(int cells) {
    double[] all = new double[cells];
    for (int i = 0; i < face.length; i++) {
      all[face[i]] = fitted[i];
    }
    return all;
  }

  /**
   * Decided exactly. A cell is outside if some form is positive on it, nonnegative on all cells and
   * zero on the positive ones. So the linear program runs modulo the span of the positive cells, in
   * few dimensions or none. A decomposable model needs none.
   */
  public static int[] face(LogLinearModel model, long[] counts, Run run) {
    Sums bounding = model.sums().nonnegative();
    long[] totals = bounding.totals(counts);
    int[] open =
        IntStream.range(0, counts.length)
            .filter(
                c ->
                    IntStream.range(0, bounding.terms())
                        .allMatch(
                            t ->
                                bounding.values()[t][c] == 0
                                    || totals[bounding.numbers()[t][c]] > 0))
            .toArray();
    int[] positive = IntStream.range(0, open.length).filter(i -> counts[open[i]] > 0).toArray();
    if (positive.length == open.length || model.decomposition().isPresent()) {
      return open;
    }
    RowSpan span = RowSpan.of(Contrasts.absorbing(model.on(open)), positive, run);
    List<IntVector> outside = run.map(open.length, span::outside);
    List<IntVector> directions =
        outside.stream()
            .filter(cell -> !cell.isZero())
            .map(IntVector::primitive)
            .distinct()
            .toList();
    if (directions.isEmpty()) {
      return open;
    }
    IntVector form = Faces.supporting(directions, IntVector.zero(directions.get(0).size()), run);
    return IntStream.range(0, open.length)
        .filter(i -> form.dot(outside.get(i)).signum() == 0)
        .map(i -> open[i])
        .toArray();
  }

  /**
   * Iterative proportional fitting, which converges on the face. Newton's method takes over for
   * scores, or once the rounds have cost about what its factorisations will.
   */
  private static double[] scale(LogLinearModel model, long[] counts, Run run) {
    if (counts.length == 0) {
      return new double[0];
    }
    Sums sums = model.sums();
    long[] totals = sums.totals(counts);
    double[] fitted = Arrays.stream(model.offsets()).map(Math::exp).toArray();
    Ascent ascent = new Ascent(sums, () -> Contrasts.absorbing(model));
    long rounds =
        ascent.isComplete()
            ? run.budget(FEWEST_ROUNDS)
                * (1 + (long) totals.length * totals.length / (2000 + counts.length))
            : 3;
    for (long round = 0; round < rounds; round++) {
      run.poll();
      if (ascent.sweep(totals, fitted) < ACCURACY && ascent.isComplete()) {
        return fitted;
      }
    }
    double[] start = fitted.clone();
    for (int step = 0; step < NEWTON_STEPS; step++) {
      run.poll();
      if (ascent.step(counts, fitted).filter(taken -> taken.greatest() < SETTLED).isPresent()
          && Arrays.stream(fitted).allMatch(value -> value > 0)) {
        return fitted;
      }
    }
    return NewtonFit.of(sums.columns(), counts, start, run);
  }
}
