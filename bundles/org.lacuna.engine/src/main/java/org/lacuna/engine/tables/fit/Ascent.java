package org.lacuna.engine.tables.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.tables.design.Contrasts;
import org.lacuna.engine.tables.design.Sums;

/** The two ways to raise a table's likelihood within a model. One serves one thread. */
public final class Ascent {
  /** It stands in for a choice of independent parameters. */
  private static final double RIDGE = 1e-12;

  private static final double LONGEST_STEP = 3;

  private final Supplier<Contrasts> design;
  private final Sums sums;
  private final boolean isComplete;
  private final double[] reached;
  private @Nullable Information information;

  /**
   * What a Newton step called for.
   *
   * @param least the least change of a cell's logarithm
   * @param greatest the greatest size of one
   * @param decrement about twice the log-likelihood that was still to gain. If no change is below
   *     -1, the linearised table has the observed sums, and by duality no more than this was to
   *     gain
   */
  public record Step(double least, double greatest, double decrement) {}

  /** The contrasts are asked for at the first Newton step. */
  public Ascent(Sums all, Supplier<Contrasts> design) {
    this.design = design;
    this.sums = all.indicators();
    this.isComplete = sums.terms() == all.terms();
    this.reached = new double[all.count()];
  }

  /** Whether sweeps reach every term, and so converge by themselves. */
  public boolean isComplete() {
    return isComplete;
  }

  /**
   * One round of iterative proportional fitting. Returns the greatest relative error that it met.
   */
  public double sweep(long[] totals, double[] fitted) {
    Arrays.fill(reached, 0);
    double error = 0;
    for (int t = 0; t < sums.terms(); t++) {
      int[] numbers = sums.numbers()[t];
      long[] values = sums.values()[t];
      for (int c = 0; c < fitted.length; c++) {
        reached[numbers[c]] += values[c] == 0 ? 0 : fitted[c];
      }
      for (int c = 0; c < fitted.length; c++) {
        if (values[c] != 0 && fitted[c] > 0) {
          double factor = totals[numbers[c]] / reached[numbers[c]];
          fitted[c] *= factor;
          error = Math.abs(factor - 1) > error ? Math.abs(factor - 1) : error;
        }
      }
    }
    return error;
  }

  /** One Newton step, shortened until it gains. Nothing if rounding leaves no direction. */
  public Optional<Step> step(long[] counts, double[] fitted) {
    if (information == null) {
      information = new Information(design.get(), new BitSet());
    }
    if (!information.weigh(fitted, RIDGE) && !information.weigh(fitted, Math.sqrt(RIDGE))) {
      return Optional.empty();
    }
    double[] gaps = new double[counts.length];
    Arrays.setAll(gaps, c -> counts[c] - fitted[c]);
    double[] change = information.predicted(gaps, fitted);
    double least = 0;
    double most = 0;
    double decrement = 0;
    for (int c = 0; c < change.length; c++) {
      change[c] = fitted[c] > 0 ? change[c] : 0;
      least = Math.min(least, change[c]);
      most = Math.max(most, change[c]);
      decrement += fitted[c] * change[c] * change[c];
    }
    if (!Double.isFinite(decrement)) {
      return Optional.empty();
    }
    // A step that raises no logarithm by more than 1 always gains.
    double share = Math.min(1, LONGEST_STEP / most);
    while (share * most > 1 && gain(counts, fitted, change, share) < 0) {
      share /= 2;
    }
    for (int c = 0; c < change.length; c++) {
      fitted[c] *= Math.exp(share * change[c]);
    }
    return Optional.of(new Step(least, Math.max(most, -least), decrement));
  }

  private static double gain(long[] counts, double[] fitted, double[] change, double share) {
    double gain = 0;
    for (int c = 0; c < change.length; c++) {
      gain += counts[c] * share * change[c] - fitted[c] * Math.expm1(share * change[c]);
    }
    return gain;
  }
}
