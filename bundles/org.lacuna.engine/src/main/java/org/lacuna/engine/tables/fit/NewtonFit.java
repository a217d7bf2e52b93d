package org.lacuna.engine.tables.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.Tableau;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;

/**
 * Newton's method for the fitted table, for where rounding defeats an {@link Ascent}.
 *
 * <p>That happens when a small cell can only be told from differences of large margins. So the
 * margins are first combined, exactly, into sums that each hold one <em>leading</em> cell and
 * otherwise only smaller ones. In those terms the equations are well conditioned whatever the
 * counts, and conjugate gradients solve them in a few steps.
 */
final class NewtonFit {
  private static final int MOST_STEPS = 500;
  private static final int STEPS_PER_CHOICE = 8;

  /** No cell's logarithm changes by more in one step, so each step raises the likelihood. */
  private static final double LONGEST_STEP = 1;

  private final long[] counts;
  private final double[] fitted;
  private final Run run;
  private final List<Sum> sums = new ArrayList<>();

  /** A linear combination of margins, by its cells and their coefficients. */
  private record Sum(int[] cells, double[] coefficients) {
    double of(double[] table) {
      double sum = 0;
      for (int i = 0; i < cells.length; i++) {
        sum += coefficients[i] * table[cells[i]];
      }
      return sum;
    }
  }

  private NewtonFit(long[] counts, double[] start, Run run) {
    this.counts = counts;
    this.fitted = start.clone();
    this.run = run;
  }

  /** The start is any positive table of the model, and the estimate must exist. */
  static double[] of(List<IntVector> columns, long[] counts, double[] start, Run run) {
    NewtonFit fit = new NewtonFit(counts, start, run);
    for (int step = 0; step < MOST_STEPS; step++) {
      if (step % STEPS_PER_CHOICE == 0) {
        fit.chooseSums(columns);
      }
      if (fit.step() < ExtendedFit.ACCURACY) {
        return fit.fitted;
      }
    }
    throw new LimitException(
        "the fitted table has not settled after 500 Newton steps; merge the rarest levels, and please report the table");
  }

  private void chooseSums(List<IntVector> columns) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, counts.length).boxed().toList());
    order.sort(Comparator.comparingDouble(cell -> -fitted[cell]));
    Tableau tableau =
        Tableau.first(order.stream().map(columns::get).toList(), columns.get(0).size());
    sums.clear();
    for (int r = 0; r < tableau.dimension(); r++) {
      if (tableau.basic(r) >= 0) {
        IntVector row = tableau.row(r);
        int[] places = IntStream.range(0, counts.length).filter(i -> row.signum(i) != 0).toArray();
        sums.add(
            new Sum(
                Arrays.stream(places).map(order::get).toArray(),
                Arrays.stream(places).mapToDouble(i -> row.get(i).doubleValue()).toArray()));
      }
    }
  }

  /** Returns the greatest relative change of a cell that was called for. */
  private double step() {
    double[] gaps = new double[counts.length];
    Arrays.setAll(gaps, c -> counts[c] - fitted[c]);
    double[] change = onCells(solve(sums.stream().mapToDouble(sum -> sum.of(gaps)).toArray()));
    double greatest = Arrays.stream(change).map(Math::abs).max().orElse(0);
    double share = Math.min(1, LONGEST_STEP / greatest);
    Arrays.setAll(fitted, c -> fitted[c] * Math.exp(share * change[c]));
    return greatest;
  }

  private double[] onCells(double[] factors) {
    double[] table = new double[counts.length];
    for (int s = 0; s < factors.length; s++) {
      Sum sum = sums.get(s);
      for (int i = 0; i < sum.cells().length; i++) {
        table[sum.cells()[i]] += factors[s] * sum.coefficients()[i];
      }
    }
    return table;
  }

  /** Conjugate gradients on the information matrix, scaled by its diagonal. */
  private double[] solve(double[] gradient) {
    int size = gradient.length;
    double[] diagonal = new double[size];
    for (int s = 0; s < size; s++) {
      Sum sum = sums.get(s);
      for (int i = 0; i < sum.cells().length; i++) {
        diagonal[s] += fitted[sum.cells()[i]] * sum.coefficients()[i] * sum.coefficients()[i];
      }
    }
    double[] solution = new double[size];
    double[] rest = gradient.clone();
    double[] direction = new double[size];
    double last = 1;
    double enough = 0;
    for (int round = 0; round < 20 + 2 * size; round++) {
      run.poll();
      double length = 0;
      double greatest = 0;
      for (int s = 0; s < size; s++) {
        length += rest[s] * rest[s] / diagonal[s];
        greatest = Math.max(greatest, Math.abs(rest[s] / diagonal[s]));
      }
      enough = round == 0 ? 1e-6 * greatest : enough;
      if (greatest <= enough) {
        break;
      }
      for (int s = 0; s < size; s++) {
        direction[s] = rest[s] / diagonal[s] + length / last * direction[s];
      }
      last = length;
      double[] moved = onCells(direction);
      double curvature = 0;
      for (int c = 0; c < moved.length; c++) {
        curvature += fitted[c] * moved[c] * moved[c];
        moved[c] *= fitted[c];
      }
      for (int s = 0; s < size; s++) {
        solution[s] += length / curvature * direction[s];
        rest[s] -= length / curvature * sums.get(s).of(moved);
      }
    }
    return solution;
  }
}
