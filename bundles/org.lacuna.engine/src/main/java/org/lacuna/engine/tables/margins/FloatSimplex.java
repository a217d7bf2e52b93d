package org.lacuna.engine.tables.margins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.run.Run;

/**
 * The revised simplex method in floating point, with bounds on the variables. It only proposes.
 *
 * <p>All that it does is push one variable towards a target while the others stay within their
 * bounds. Variables outside the basis rest at whole numbers, not always at bounds, and pivots of
 * size 1 are preferred. So a search that starts from an integer solution stays nearly integral, and
 * that warm start is what makes thousands of related programs cheap.
 */
final class FloatSimplex {
  static final double TOLERANCE = 1e-5;

  /** The inverse of the basis takes 8 bytes times the square of this, on each thread. */
  static final int MOST_SUMS = 5000;

  private static final double PIVOT = 1e-7;
  private static final int TRIED = 10;

  /** Neighbouring variables are much alike, so they are looked through in steps of this prime. */
  private static final int STRIDE = 7919;

  final SumSystem system;
  final double[] values;
  final long[] lower;
  final long[] upper;

  /** Roughly in multiplications. A push gives up when none is left. */
  long workLeft = Long.MAX_VALUE;

  private final List<SumSystem.Sum> columns;
  private final BasisInverse inverse;
  private final int[] basis;
  private final int[] positionOf;
  private final double[] rates = new double[TRIED];
  private final int[] open = new int[TRIED];
  private double[] product;
  private double[] trial;
  private SplittableRandom random = new SplittableRandom(1);

  /** How far a variable can move, and the position of the basic one that stops it, or -1. */
  private record Step(double length, int leaving, double rest) {}

  /** With the sums as the basis, at some values of all variables. */
  FloatSimplex(SumSystem system, long[] start) {
    this(system, new ArrayList<>(system.byCell()), new BasisInverse(system.sums().size()));
    Arrays.setAll(values, v -> start[v]);
    Arrays.setAll(basis, r -> system.cells() + r);
    Arrays.setAll(positionOf, v -> v < system.cells() ? -1 : v - system.cells());
    for (int r = 0; r < basis.length; r++) {
      columns.add(new SumSystem.Sum(new int[] {r}, new long[] {-1}));
    }
  }

  /** A copy, which must be {@link #reset} before each use. */
  FloatSimplex(FloatSimplex start) {
    this(start.system, start.columns, new BasisInverse(start.inverse));
  }

  private FloatSimplex(SumSystem system, List<SumSystem.Sum> columns, BasisInverse inverse) {
    this.system = system;
    this.columns = columns;
    this.inverse = inverse;
    this.lower = system.lower().clone();
    this.upper = system.upper().clone();
    this.values = new double[system.size()];
    this.positionOf = new int[system.size()];

    this.basis = new int[system.sums().size()];
    this.product = new double[basis.length];
    this.trial = new double[basis.length];
  }

  void reset(FloatSimplex start, long seed, long work) {
    inverse.reset();
    System.arraycopy(start.values, 0, values, 0, values.length);
    System.arraycopy(start.positionOf, 0, positionOf, 0, values.length);
    System.arraycopy(start.basis, 0, basis, 0, basis.length);
    random = new SplittableRandom(seed);
    workLeft = work;
  }

  /**
   * Puts cells in the place of fixed sums. Positive cells come first, since they have room to move.
   * Then those in the largest sums: in a table they form a corner, which keeps the inverse sparse.
   */
  void chooseBasis(Run run) {
    double[] weight = new double[system.cells()];
    Arrays.setAll(
        weight,
        c ->
            Arrays.stream(columns.get(c).cells())
                    .mapToDouble(s -> Math.log1p(Math.abs(values[system.cells() + s])))
                    .sum()
                + (values[c] > 0 ? 100 : 0)
                + 5 * Math.log1p(values[c]));
    for (int cell :
        IntStream.range(0, weight.length)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> -weight[c]))
            .toList()) {
      run.poll();
      inverse.times(columns.get(cell), product);
      for (int i = 0; i < basis.length; i++) {
        if (basis[i] >= weight.length && system.isFixed(basis[i]) && isUnit(product[i])) {
          exchange(i, cell);
          break;
        }
      }
    }
  }

  /** At most 1, for a rate that keeps whole numbers whole. */
  private static double firmness(double rate) {
    return Math.min(Math.abs(rate), 1 / Math.abs(rate));
  }

  private static boolean isUnit(double rate) {
    return Math.abs(Math.abs(rate) - 1) < PIVOT;
  }

  private void exchange(int position, int entering) {
    workLeft -= inverse.pivot(position, product);
    positionOf[basis[position]] = -1;
    positionOf[entering] = position;
    basis[position] = entering;
  }

  /** Moves a variable up (direction 1) or down (-1) to a target, and tells whether it got there. */
  boolean push(int variable, int direction, long target, Run run) {
    for (long turn = 0;
        turn < 50L * values.length
            && workLeft > 0
            && direction * (target - values[variable]) > TOLERANCE;
        turn++) {
      run.poll();
      int moving = variable;
      if (positionOf[variable] < 0) {
        inverse.times(columns.get(variable), product);
      } else {
        moving = entering(variable, direction, target);
      }
      if (moving < 0) {
        break;
      }
      int sign =
          moving == variable
              ? direction
              : -direction * (int) Math.signum(product[positionOf[variable]]);
      Step step = step(moving, sign, product, variable, target);
      for (int i = 0; i < basis.length; i++) {
        values[basis[i]] -= sign * step.length * product[i];
      }
      values[moving] += sign * step.length;
      values[step.leaving < 0 ? moving : basis[step.leaving]] = step.rest;
      if (step.leaving >= 0) {
        exchange(step.leaving, moving);
      }
    }
    return direction * (target - values[variable]) <= TOLERANCE;
  }

  /**
   * Looks through the variables, from a random place on, for some that can move a basic one in a
   * direction. It lists them with their rates, and returns their number.
   */
  private int helpers(int variable, int direction) {
    double[] row = inverse.row(positionOf[variable]);
    int count = 0;
    int stride = values.length % STRIDE == 0 ? 1 : STRIDE;
    for (int seen = 0, v = random.nextInt(values.length);
        seen < values.length && count < TRIED;
        seen++, v = (v + stride) % values.length) {
      if (positionOf[v] >= 0 || lower[v] == upper[v]) {
        continue;
      }
      SumSystem.Sum column = columns.get(v);
      double rate = 0;
      for (int k = 0; k < column.cells().length; k++) {
        rate += row[column.cells()[k]] * column.weights()[k];
      }
      workLeft -= 10 + 2L * column.cells().length;
      if (Math.abs(rate) > PIVOT
          && (direction * rate < 0 ? upper[v] - values[v] : values[v] - lower[v]) > TOLERANCE) {
        rates[count] = rate;
        open[count++] = v;
      }
    }
    workLeft -= 4L * row.length;
    return count;
  }

  /**
   * Of a few helpers, the one that makes headway with the least disturbance, which keeps the basis
   * sparse. Its column is left in {@code product}. That they are found at random keeps it from
   * cycling.
   */
  private int entering(int variable, int direction, long target) {
    int count = helpers(variable, direction);
    int best = -1;
    double bestScore = -1;
    for (int tried = 0; tried < count; tried++) {
      int moving = open[tried];
      inverse.times(columns.get(moving), trial);
      workLeft -= (long) trial.length * (3 + columns.get(moving).cells().length / 4);
      double square = 1;
      for (double rate : trial) {
        square += rate * rate;
      }
      Step step = step(moving, direction * rates[tried] < 0 ? 1 : -1, trial, variable, target);
      double score =
          (1 + 30 * Math.min(1, step.length * Math.abs(rates[tried])))
              * (1 + 0.2 * random.nextDouble())
              / square;
      if (score > bestScore) {
        bestScore = score;
        best = moving;
        double[] spare = product;
        product = trial;
        trial = spare;
      }
    }
    return best;
  }

  private Step step(int moving, int sign, double[] column, int variable, long target) {
    double rest = moving == variable ? target : sign > 0 ? upper[moving] : lower[moving];
    double length = Math.abs(rest - values[moving]);
    int leaving = -1;
    double strength = Double.MAX_VALUE;
    for (int i = 0; i < basis.length; i++) {
      double rate = -sign * column[i];
      if (Math.abs(rate) < PIVOT) {
        continue;
      }
      int basic = basis[i];
      long wall = basic == variable ? target : rate > 0 ? upper[basic] : lower[basic];
      double room = (wall - values[basic]) / rate;
      // A variable that is still outside its bounds may drift further out: its turn comes later.
      if (room > length + 1e-9 || room * Math.abs(rate) < -TOLERANCE) {
        continue;
      }
      double firmness = firmness(rate) * (1 + 0.01 * random.nextDouble());
      if (room < length - 1e-9 || firmness > strength) {
        length = Math.max(0, room);
        leaving = i;
        strength = firmness;
        rest = wall;
      }
    }
    return new Step(length, leaving, rest);
  }

  /** Multipliers of the sums' equations that should explain why a variable can go no further. */
  double[] multipliers(int variable) {
    return positionOf[variable] < 0 ? new double[basis.length] : inverse.row(positionOf[variable]);
  }
}
