package org.lacuna.engine.tables.margins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

/**
 * The simplex method in floating point, with bounds on the variables. It only proposes.
 *
 * <p>All that it does is push one variable towards a target while the others stay within their
 * bounds. Variables outside the basis rest at whole numbers, not always at bounds, so a search that
 * starts from an integer solution stays nearly integral. That warm start is what makes a thousand
 * related programs cheap.
 */
final class FloatSimplex {
  static final double TOLERANCE = 1e-5;

  private static final double PIVOT = 1e-7;

  final double[] values;
  final long[] lower;
  final long[] upper;
  private final double[][] rows;
  private final int[] basis;
  private final int[] rowOf;
  private final Random random = new Random(1);

  /**
   * A basis for the equations, with all other variables at zero. Each row carries its multipliers.
   */
  FloatSimplex(List<IntVector> equations, IntVector sides, long[] upper) {
    int size = upper.length;
    this.lower = new long[size];
    this.upper = upper;
    this.values = new double[size];
    this.rowOf = new int[size];
    Arrays.fill(rowOf, -1);
    double[][] all = new double[equations.size()][size + equations.size()];
    for (int r = 0; r < all.length; r++) {
      for (int c = 0; c < size; c++) {
        all[r][c] = equations.get(r).word(c);
      }
      all[r][size + r] = 1;
    }
    List<double[]> independent = new ArrayList<>();
    for (int r = 0; r < all.length; r++) {
      double[] row = all[r];
      int column =
          IntStream.range(0, size)
              .filter(c -> Math.abs(row[c]) > PIVOT)
              .boxed()
              .max(
                  Comparator.comparing((Integer c) -> Math.abs(Math.abs(row[c]) - 1) < PIVOT)
                      .thenComparingLong(c -> upper[c]))
              .orElse(-1);
      if (column >= 0) {
        eliminate(all, r, column);
        rowOf[column] = independent.size();
        independent.add(row);
      }
    }
    this.rows = independent.toArray(double[][]::new);
    this.basis = new int[rows.length];
    for (int c = 0; c < size; c++) {
      if (rowOf[c] < 0) {
        continue;
      }
      basis[rowOf[c]] = c;
      for (int e = 0; e < all.length; e++) {
        values[c] += rows[rowOf[c]][size + e] * sides.word(e);
      }
    }
  }

  /** The same basis at a known solution, with the first bounds. */
  FloatSimplex(FloatSimplex start, long[] solution) {
    this.values = Arrays.stream(solution).asDoubleStream().toArray();
    this.lower = start.lower.clone();
    this.upper = start.upper.clone();
    this.rows = Arrays.stream(start.rows).map(double[]::clone).toArray(double[][]::new);
    this.basis = start.basis.clone();
    this.rowOf = start.rowOf.clone();
  }

  private static void eliminate(double[][] matrix, int row, int column) {
    double[] pivot = matrix[row];
    double scale = 1 / pivot[column];
    for (int c = 0; c < pivot.length; c++) {
      pivot[c] *= scale;
    }
    for (int r = 0; r < matrix.length; r++) {
      double[] other = matrix[r];
      double factor = other[column];
      if (r != row && Math.abs(factor) > 1e-11) {
        for (int c = 0; c < pivot.length; c++) {
          other[c] -= factor * pivot[c];
        }
      }
    }
  }

  /** Moves a variable up (direction 1) or down (-1) to a target, and tells whether it got there. */
  boolean push(int variable, int direction, long target, Run run) {
    for (int turn = 0;
        turn < 50 * values.length && direction * (target - values[variable]) > TOLERANCE;
        turn++) {
      run.poll();
      int row = rowOf[variable];
      int moving = row < 0 ? variable : entering(rows[row], direction);
      if (moving < 0) {
        break;
      }
      move(
          moving,
          row < 0 ? direction : -direction * (int) Math.signum(rows[row][moving]),
          variable,
          target);
    }
    return direction * (target - values[variable]) <= TOLERANCE;
  }

  /** The best rate for the least disturbance of the other variables, with noise against cycling. */
  private int entering(double[] row, int direction) {
    int best = -1;
    double bestScore = 0;
    for (int c = 0; c < values.length; c++) {
      if (rowOf[c] >= 0
          || Math.abs(row[c]) < PIVOT
          || (direction * row[c] < 0 ? upper[c] - values[c] : values[c] - lower[c]) < TOLERANCE) {
        continue;
      }
      double square = 1;
      for (double[] other : rows) {
        square += other[c] * other[c];
      }
      double score = row[c] * row[c] / square * (1 + random.nextDouble());
      if (score > bestScore) {
        bestScore = score;
        best = c;
      }
    }
    return best;
  }

  private void move(int moving, int sign, int variable, long target) {
    double rest = moving == variable ? target : sign > 0 ? upper[moving] : lower[moving];
    double step = Math.abs(rest - values[moving]);
    int leaving = -1;
    double strength = Double.MAX_VALUE;
    for (int r = 0; r < rows.length; r++) {
      double rate = -sign * rows[r][moving];
      int basic = basis[r];
      long wall = basic == variable ? target : rate > 0 ? upper[basic] : lower[basic];
      double room = (wall - values[basic]) / rate;
      // A variable that is still outside its bounds may drift further out: its turn comes later.
      if (Math.abs(rate) < PIVOT || room * Math.abs(rate) < -TOLERANCE) {
        continue;
      }
      double firmness =
          Math.min(Math.abs(rate), 1 / Math.abs(rate)) * (1 + 0.01 * random.nextDouble());
      if (room < step - 1e-9 || (room < step + 1e-9 && firmness > strength)) {
        step = Math.max(0, room);
        leaving = r;
        strength = firmness;
        rest = wall;
      }
    }
    for (int r = 0; r < rows.length; r++) {
      values[basis[r]] -= sign * step * rows[r][moving];
    }
    values[moving] += sign * step;
    values[leaving < 0 ? moving : basis[leaving]] = rest;
    if (leaving >= 0) {
      eliminate(rows, leaving, moving);
      rowOf[basis[leaving]] = -1;
      rowOf[moving] = leaving;
      basis[leaving] = moving;
    }
  }

  /** Multipliers of the equations that should explain why a variable can go no further. */
  double[] multipliers(int variable) {
    return rowOf[variable] < 0
        ? new double[0]
        : Arrays.copyOfRange(rows[rowOf[variable]], values.length, rows[rowOf[variable]].length);
  }
}
