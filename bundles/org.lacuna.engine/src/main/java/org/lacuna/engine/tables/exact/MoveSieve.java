package org.lacuna.engine.tables.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.groebner.Moves;
import org.lacuna.engine.moves.markov.MoveLattice;

/**
 * Moves that suit the data. In a sparse table most moves need a count in a cell that is almost
 * always empty. The fit says which cells those are, since each is roughly Poisson with its fitted
 * mean. So a move is priced by how seldom a table allows it, and the cheapest through each cell are
 * kept.
 *
 * <p>The fit is the same for every table of the fibre. So the choice does not depend on the chain's
 * state, and needs no correction.
 */
final class MoveSieve {
  private static final int KEPT = 12;
  private static final int TRIES_PER_CELL = 2000;

  /** The sieve ends once so many tries for each cell have brought few cells a better move. */
  private static final int PATIENCE = 100;

  private static final int USUAL_COPIES = 3;
  private static final int MOST_COPIES = 300;
  private static final int MOST_SWEEPS = 30;
  private static final int PRICED_STEPS = 8;
  private static final int MOST_REDUCED = 300;

  /** Sums of moves stay far from overflow. */
  private static final long LARGEST_STEP = 1 << 20;

  private final double[] fitted;
  private final double[][] prices;
  private final List<Move> basis = new ArrayList<>();
  private final List<List<Move>> through = new ArrayList<>();

  /** For each cell, the cost below which it keeps a move. */
  private final double[] worst;

  private final int[] cells;
  private final long[] steps;
  private int improvements;

  /** Its cells are in order, and its first step is positive. */
  private record Move(LineSampler line, double cost) {
    boolean isSameAs(Move other) {
      return Arrays.equals(line.cells(), other.line.cells())
          && Arrays.equals(line.steps(), other.line.steps());
    }
  }

  /** The columns are those of the cells with a positive fit, and have some relation. */
  MoveSieve(List<IntVector> columns, double[] fitted, Run run) {
    this.prices = Arrays.stream(fitted).mapToObj(MoveSieve::prices).toArray(double[][]::new);
    this.fitted = fitted;
    this.worst = new double[fitted.length];
    Arrays.fill(worst, Double.POSITIVE_INFINITY);
    this.cells = new int[fitted.length];
    this.steps = new long[fitted.length];
    // With the emptiest cells first, each move of a triangular basis has one of those, and
    // otherwise fuller ones.
    int[] order =
        IntStream.range(0, fitted.length)
            .boxed()
            .sorted(Comparator.comparingDouble(cell -> fitted[cell]))
            .mapToInt(cell -> cell)
            .toArray();
    int[] back = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      back[order[i]] = i;
      through.add(new ArrayList<>());
    }
    MoveLattice moves =
        MoveLattice.of(Arrays.stream(order).mapToObj(columns::get).toList(), List.of());
    // With scores, a triangular basis has entries that single additions would take too long to wear
    // down.
    boolean hasScores =
        columns.stream().anyMatch(column -> column.bitLength() > 1)
            && moves.lattice().rank() <= MOST_REDUCED;
    for (IntVector move : hasScores ? moves.shortBasis(run) : moves.lattice().basis()) {
      LineSampler line = LineSampler.of(Moves.signed(move.select(back)));
      basis.add(new Move(line, cost(line.cells(), line.steps(), line.cells().length)));
    }
    shorten(run);
    basis.forEach(this::offer);
    sieve(run);
  }

  /**
   * For each size of a step, minus the logarithm of the chance that a cell holds that much, and a
   * little for the size itself.
   */
  private static double[] prices(double mean) {
    double[] prices = new double[PRICED_STEPS + 1];
    for (int size = 1; size <= PRICED_STEPS; size++) {
      prices[size] =
          0.05 * size * size
              - (mean > 100
                  ? 0
                  : Math.log(Math.max(Double.MIN_NORMAL, RegularizedGamma.P.value(size, mean))));
    }
    return prices;
  }

  private double cost(int[] places, long[] amounts, int count) {
    double cost = 0;
    for (int i = 0; i < count; i++) {
      long size = Math.abs(amounts[i]);
      cost +=
          size <= PRICED_STEPS
              ? prices[places[i]][(int) size]
              : prices[places[i]][PRICED_STEPS] * size;
    }
    return cost;
  }

  /**
   * A move plus or minus another, if that is not zero and costs less than a bound, or without one,
   * if some cell would keep it.
   */
  private @Nullable Move sum(LineSampler first, int sign, LineSampler second, double bound) {
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < first.cells().length || j < second.cells().length) {
      int left = i < first.cells().length ? first.cells()[i] : Integer.MAX_VALUE;
      int right = j < second.cells().length ? second.cells()[j] : Integer.MAX_VALUE;
      long own = left <= right ? first.steps()[i++] : 0;
      long other = right <= left ? sign * second.steps()[j++] : 0;
      if (Math.abs(own) > LARGEST_STEP || Math.abs(other) > LARGEST_STEP) {
        return null;
      }
      if (own + other != 0) {
        cells[count] = Math.min(left, right);
        steps[count++] = own + other;
      }
    }
    double cost = cost(cells, steps, count);
    double dearest = Double.isFinite(bound) ? bound : 0;
    for (int k = 0; k < count && !Double.isFinite(bound); k++) {
      dearest = Math.max(dearest, worst[cells[k]]);
    }
    if (count == 0 || cost >= dearest) {
      return null;
    }
    long[] signed = new long[count];
    Arrays.setAll(signed, k -> steps[0] < 0 ? -steps[k] : steps[k]);
    return new Move(new LineSampler(Arrays.copyOf(cells, count), signed, 0), cost);
  }

  /**
   * Replaces a move of the basis by its sum with another while that is cheaper, which keeps it a
   * basis.
   */
  private void shorten(Run run) {
    long[] dense = new long[cells.length];
    boolean changed = true;
    for (int sweep = 0; sweep < MOST_SWEEPS && changed; sweep++) {
      changed = false;
      for (int j = 0; j < basis.size(); j++) {
        run.poll();
        LineSampler other = basis.get(j).line();
        Arrays.fill(dense, 0);
        for (int k = 0; k < other.cells().length; k++) {
          dense[other.cells()[k]] = other.steps()[k];
        }
        for (int i = 0; i < basis.size(); i++) {
          LineSampler own = basis.get(i).line();
          long agreement = 0;
          for (int k = 0; k < own.cells().length; k++) {
            agreement += Long.signum(own.steps()[k]) * Long.signum(dense[own.cells()[k]]);
          }
          Move cheaper =
              i == j || agreement == 0
                  ? null
                  : sum(own, agreement > 0 ? -1 : 1, other, basis.get(i).cost() - 1e-9);
          if (cheaper != null) {
            basis.set(i, cheaper);
            changed = true;
          }
        }
      }
    }
  }

  /**
   * Adds two kept moves so that a cell which they share cancels. The seed is fixed: the moves are
   * no part of the sample.
   */
  private void sieve(Run run) {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < run.budget(TRIES_PER_CELL); round++) {
      run.poll();
      if (round % PATIENCE == PATIENCE - 1) {
        if (improvements <= cells.length / 4) {
          return;
        }
        improvements = 0;
      }
      for (List<Move> own : through) {
        if (own.isEmpty()) {
          continue;
        }
        LineSampler first = own.get(random.nextInt(own.size())).line();
        int at = random.nextInt(first.cells().length);
        List<Move> others = through.get(first.cells()[at]);
        LineSampler second = others.get(random.nextInt(others.size())).line();
        boolean agree =
            first.steps()[at] > 0
                == second.steps()[Arrays.binarySearch(second.cells(), first.cells()[at])] > 0;
        Move sum = sum(first, agree ? -1 : 1, second, Double.POSITIVE_INFINITY);
        if (sum != null) {
          offer(sum);
        }
      }
    }
  }

  private void offer(Move move) {
    for (int cell : move.line().cells()) {
      if (move.cost() >= worst[cell]) {
        continue;
      }
      List<Move> kept = through.get(cell);
      int place = kept.size();
      while (place > 0 && kept.get(place - 1).cost() > move.cost()) {
        place--;
      }
      boolean isNew = place < KEPT;
      for (int k = place - 1; isNew && k >= 0 && kept.get(k).cost() == move.cost(); k--) {
        isNew = !kept.get(k).isSameAs(move);
      }
      if (isNew) {
        kept.add(place, move);
        kept.subList(Math.min(KEPT, kept.size()), kept.size()).clear();
        worst[cell] = kept.size() < KEPT ? worst[cell] : kept.get(KEPT - 1).cost();
        improvements++;
      }
    }
  }

  /** A basis of all moves. */
  List<LineSampler> basis() {
    return basis.stream().map(move -> move.line().emptiestFirst(fitted)).toList();
  }

  /**
   * The kept moves, each once or more for each cell that keeps it. A cell adds to the error by its
   * variance times the time for which it keeps its count, and that goes by the square root of its
   * moves' odds. The work is best shared out by the square root of that product.
   */
  List<LineSampler> cheapest() {
    double[] needs = new double[cells.length];
    Arrays.setAll(
        needs,
        c ->
            through.get(c).isEmpty()
                ? 0
                : Math.min(1, fitted[c])
                    * Math.exp(Math.min(100, through.get(c).get(0).cost()) / 4));
    double usual =
        Math.max(Double.MIN_NORMAL, Arrays.stream(needs).sorted().toArray()[needs.length / 2]);
    Map<LineSampler, LineSampler> sorted = new IdentityHashMap<>();
    List<LineSampler> lines = new ArrayList<>();
    for (int c = 0; c < needs.length; c++) {
      for (Move move : through.get(c)) {
        double share =
            needs[c] / usual * Math.exp((through.get(c).get(0).cost() - move.cost()) / 2);
        lines.addAll(
            Collections.nCopies(
                (int) Math.max(1, Math.min(MOST_COPIES, USUAL_COPIES * share)),
                sorted.computeIfAbsent(move.line(), line -> line.emptiestFirst(fitted))));
      }
    }
    return lines;
  }

  /**
   * Some of a source's moves, each the likelier the nearer its cost is to that of the kept ones.
   * Those crowd into the fullest cells, and alone would leave some directions slow.
   */
  List<LineSampler> affordable(Directions.Source source) {
    double[] costs =
        through.stream()
            .filter(kept -> !kept.isEmpty())
            .mapToDouble(kept -> kept.get(kept.size() - 1).cost())
            .sorted()
            .toArray();
    SplittableRandom random = new SplittableRandom(1);
    List<LineSampler> lines = new ArrayList<>();
    for (int tries = 0;
        tries < 5 * KEPT * USUAL_COPIES * cells.length
            && lines.size() < KEPT * USUAL_COPIES * cells.length;
        tries++) {
      LineSampler line = source.any(random);
      if (Arrays.stream(line.cells()).allMatch(cell -> cell >= 0)
          && cost(line.cells(), line.steps(), line.cells().length)
              < costs[costs.length / 2] + random.nextExponential()) {
        lines.add(line.emptiestFirst(fitted));
      }
    }
    return lines;
  }
}
