package org.lacuna.engine.tables.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.margins.SumSystem;

/**
 * Fills a table cell by cell, each value about in proportion to the number of ways to go on.
 *
 * <p>A uniform table is one of independent geometric counts, given its sums (Barvinok and
 * Hartigan). What is left of each sum is taken as a negative binomial with the mean and variance of
 * its later cells. The sum that is being filled, the cell's <em>line</em>, is followed more
 * closely: its rest is a beta-binomial, from what the other sums have left. That is only a guide:
 * any guide gives an unbiased estimate.
 */
final class TableSampler implements Estimation.Sampler {
  private static final int SWEEPS = 400;
  private static final long MOST_ENTRIES_TO_ELIMINATE = 400_000;

  private final SumSystem system;
  private final SumStages stages;
  private final List<SumSystem.Sum> columns;

  /** For each sum, whether it is fixed and counts its cells once. */
  private final boolean[] isMargin;

  /**
   * For each cell, the slope of its log probability, and the shape of what is left of each of its
   * sums, or 0.
   */
  private final double[] slopes;

  private final double[][] shapes;

  /**
   * For each cell its line or -1, its mean, and the mean and the shape of each of its sums from it
   * on.
   */
  private final int[] lines;

  private final double[] means;
  private final double[][] concentrations;
  private final double[][] tails;

  /** What is left of a line after a cell: at most so much, and with these two shapes. */
  private record Rest(long room, double low, double high) {
    static final Rest NONE = new Rest(-1, 1, 1);
  }

  /**
   * A plain system bounds its cells only by fixed sums. In any other, each value is uniform within
   * its range.
   */
  TableSampler(SumSystem given, boolean isPlain, Run run) {
    system = withConsequences(given, run);
    stages = new SumStages(system);
    columns = system.byCell();
    isMargin = new boolean[system.sums().size()];
    for (int s = 0; s < given.sums().size(); s++) {
      isMargin[s] =
          given.isFixed(given.cells() + s)
              && Arrays.stream(given.sums().get(s).weights()).allMatch(weight -> weight == 1);
    }
    slopes = new double[system.cells()];
    shapes =
        columns.stream().map(column -> new double[column.cells().length]).toArray(double[][]::new);
    tails = Arrays.stream(shapes).map(double[]::clone).toArray(double[][]::new);
    means = new double[slopes.length];
    concentrations = Arrays.stream(shapes).map(double[]::clone).toArray(double[][]::new);
    lines = new int[slopes.length];
    Arrays.fill(lines, -1);
    if (isPlain) {
      guide(rates(run));
    }
  }

  /** With the equations that fix a cell by those before it, where no given sum does. */
  private static SumSystem withConsequences(SumSystem system, Run run) {
    int cells = system.cells();
    List<IntVector> rows = new ArrayList<>();
    Set<Integer> lasts = new HashSet<>();
    for (int s = 0;
        s < system.sums().size()
            && (long) cells * system.sums().size() <= MOST_ENTRIES_TO_ELIMINATE;
        s++) {
      SumSystem.Sum sum = system.sums().get(s);
      if (system.isFixed(cells + s)) {
        long[] row = new long[cells + 1];
        IntStream.range(0, sum.cells().length)
            .forEach(i -> row[cells - 1 - sum.cells()[i]] = sum.weights()[i]);
        row[cells] = system.lower()[cells + s];
        rows.add(IntVector.of(row));
        lasts.add(rows.get(rows.size() - 1).leadingIndex());
      }
    }
    List<IntVector> more =
        Lattice.spannedBy(rows, cells + 1, run::poll).basis().stream()
            .filter(
                row ->
                    row.leadingIndex() < cells
                        && !lasts.contains(row.leadingIndex())
                        && row.slice(0, cells).bitLength() < 10)
            .toList();
    List<SumSystem.Sum> sums = new ArrayList<>(system.sums());
    for (IntVector row : more) {
      int[] support =
          IntStream.range(0, cells).filter(c -> row.signum(cells - 1 - c) != 0).toArray();
      sums.add(
          new SumSystem.Sum(
              support, Arrays.stream(support).mapToLong(c -> row.word(cells - 1 - c)).toArray()));
    }
    UnaryOperator<long[]> longer =
        bounds ->
            LongStream.concat(
                    Arrays.stream(bounds), more.stream().mapToLong(row -> row.word(cells)))
                .toArray();
    return new SumSystem(sums, longer.apply(system.lower()), longer.apply(system.upper()));
  }

  private long side(int sum) {
    return system.lower()[system.cells() + sum];
  }

  /**
   * For each cell the θ of a geometric count with mean 1 / (exp(θ) - 1), so that the means have the
   * margins.
   */
  private double[] rates(Run run) {
    double[] rates = new double[system.cells()];
    int[] margins = IntStream.range(0, isMargin.length).filter(s -> isMargin[s]).toArray();
    for (int s : margins) {
      int[] cells = system.sums().get(s).cells();
      Arrays.stream(cells)
          .forEach(
              c ->
                  rates[c] +=
                      Math.log1p(cells.length / (side(s) + 0.5))
                          / columns.get(cells[0]).cells().length);
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      run.poll();
      for (int s : margins) {
        double mean = 0;
        double variance = 1e-12;
        double least = Double.MAX_VALUE;
        for (int cell : system.sums().get(s).cells()) {
          double own = 1 / Math.expm1(rates[cell]);
          mean += own;
          variance += own * (1 + own);
          least = Math.min(least, rates[cell]);
        }
        double step = Math.max(-least / 2, (mean - side(s)) / variance);
        Arrays.stream(system.sums().get(s).cells())
            .forEach(c -> rates[c] = Math.min(30, rates[c] + step));
      }
    }
    return rates;
  }

  private void guide(double[] rates) {
    double[] sums = new double[isMargin.length];
    double[] squares = new double[isMargin.length];
    int[] next = new int[isMargin.length];
    for (int c = slopes.length - 1; c >= 0; c--) {
      int[] own = columns.get(c).cells();
      lines[c] =
          Arrays.stream(own)
              .filter(s -> isMargin[s] && next[s] > 0)
              .boxed()
              .min(Comparator.comparingInt(s -> next[s]))
              .orElse(-1);
      slopes[c] = -rates[c];
      means[c] = 1 / Math.expm1(rates[c]);
      for (int k = 0; k < own.length; k++) {
        int s = own[k];
        if (isMargin[s] && sums[s] > 0 && s != lines[c]) {
          shapes[c][k] = sums[s] * sums[s] / squares[s];
          slopes[c] += Math.log1p(shapes[c][k] / sums[s]);
        }
        sums[s] += means[c];
        squares[s] += means[c] * means[c];
        next[s] = c;
        tails[c][k] = isMargin[s] ? sums[s] : 0;
        concentrations[c][k] = sums[s] * sums[s] / squares[s];
      }
    }
  }

  private Rest rest(int cell, long[] reached) {
    int[] cells = system.sums().get(lines[cell]).cells();
    long room = 0;
    double mean = 0;
    double variance = 0;
    for (int i = cells.length - 1; cells[i] > cell; i--) {
      int later = cells[i];
      int[] sums = columns.get(later).cells();
      double own = means[later];
      double damping = 1;
      long most = side(lines[cell]) * cells.length;
      for (int k = 0; k < sums.length; k++) {
        if (tails[later][k] > 0 && sums[k] != lines[cell]) {
          long left = side(sums[k]) - reached[sums[k]];
          own *= left / tails[later][k];
          damping *=
              (1 - means[later] / tails[later][k])
                  * concentrations[later][k]
                  / (1 + concentrations[later][k]);
          most = Math.min(most, left);
        }
      }
      own = Math.min(own, (double) most);
      room += most;
      mean += own;
      variance += own * (1 + own) * damping;
    }
    double share = Math.min(0.999, (mean + 0.01) / (room + 0.02));
    double excess = variance / (room * share * (1 - share) + 1e-9);
    double concentration = excess > 1 + room / 1000.0 ? (room - excess) / (excess - 1) : 1000;
    return new Rest(
        room, Math.max(0.7, concentration * share), Math.max(0.7, concentration * (1 - share)));
  }

  @Override
  public double logWeight(SplittableRandom random) {
    long[] reached = new long[isMargin.length];
    PiecewiseDraw draw = new PiecewiseDraw(random);
    for (int c = 0; c < slopes.length; c++) {
      int cell = c;
      long[] range = stages.range(c, sum -> reached[sum]);
      SumSystem.Sum column = columns.get(c);
      for (int k = 0; k < column.cells().length && range[0] < range[1]; k++) {
        range[0] = Math.max(range[0], shortfall(column.cells()[k], c, reached));
      }
      if (range[0] > range[1]) {
        return Double.NEGATIVE_INFINITY;
      }
      Rest rest = range[0] < range[1] && lines[c] >= 0 ? rest(c, reached) : Rest.NONE;
      long value = draw.next(range[0], range[1], x -> logProbability(cell, x, rest, reached));
      for (int k = 0; k < column.cells().length; k++) {
        reached[column.cells()[k]] += column.weights()[k] * value;
      }
    }
    return draw.logWeight();
  }

  /** What a margin lacks if each cell after one takes all that its other margins have left. */
  private long shortfall(int sum, int cell, long[] reached) {
    long lacking = isMargin[sum] ? side(sum) - reached[sum] : 0;
    int[] cells = system.sums().get(sum).cells();
    for (int i = cells.length - 1; cells[i] > cell && lacking > 0; i--) {
      long room = system.upper()[cells[i]];
      for (int other : columns.get(cells[i]).cells()) {
        room = isMargin[other] ? Math.min(room, side(other) - reached[other]) : room;
      }
      lacking -= room;
    }
    return lacking;
  }

  private double logProbability(int cell, long value, Rest rest, long[] reached) {
    double log = slopes[cell] * value;
    if (rest.room >= 0) {
      double left = Math.min(rest.room, side(lines[cell]) - reached[lines[cell]] - value);
      log += logRising(left + 1, rest.low - 1) + logRising(rest.room - left + 1, rest.high - 1);
    }
    for (int k = 0; k < shapes[cell].length; k++) {
      if (shapes[cell][k] > 0) {
        int sum = columns.get(cell).cells()[k];
        log += logRising((double) (side(sum) - reached[sum] - value) + 1, shapes[cell][k] - 1);
      }
    }
    return log;
  }

  /**
   * About log Γ(from + steps) - log Γ(from), up to a constant: the digamma function is near log(z -
   * 0.45).
   */
  private static double logRising(double from, double steps) {
    double low = from - 0.45;
    return steps * Math.log(low + steps) + low * Math.log(1 + steps / low);
  }
}
