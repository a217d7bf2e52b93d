package org.lacuna.engine.tables.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.groebner.Effort;
import org.lacuna.engine.moves.markov.MarkovBasis;
import org.lacuna.engine.moves.markov.MarkovSearch;
import org.lacuna.engine.moves.markov.MoveLattice;

/**
 * A Markov chain on the fibre. Each step picks a direction, whatever the table, and draws from the
 * tables on that line.
 *
 * <p>It can reach every table. Either its moves hold a Markov basis, or some steps go along a sum
 * of a random number of random moves. Every vector of the lattice is such a sum.
 */
final class Chain implements Sampler {
  private static final double GOES_ON = 0.6;

  private final Directions directions;
  private final int stride;
  private final long[] table;
  private final SplittableRandom random;
  private boolean moved;

  /**
   * The moves of a chain.
   *
   * @param usual those that most steps take
   * @param spanning a Markov basis, or else moves that span the lattice
   * @param connects whether it is a Markov basis
   */
  record Directions(
      Function<SplittableRandom, Line> usual,
      Function<SplittableRandom, Line> spanning,
      boolean connects) {
    private static final int STEPS_FOR_A_BASIS = 2_000_000;
    private static final int MOST_DIMENSIONS_SEARCHED = 30;

    /** The model has only cells with a positive fit, and some freedom. */
    static Directions of(LogLinearModel model, double[] fitted, Run run) {
      if (!model.isSmall()) {
        BasicMoves moves = new BasicMoves(model);
        return new Directions(moves::any, moves::any, false);
      }
      run.progress().phase("Looking for moves");
      List<IntVector> columns = model.columns();
      MoveSieve sieve = new MoveSieve(columns, fitted, run);
      // A step of the search takes time by the number of cells.
      Optional<MarkovBasis> basis =
          sieve.basis().size() > MOST_DIMENSIONS_SEARCHED
              ? Optional.empty()
              : new MarkovSearch(MoveLattice.of(columns, model.symmetries()), run.local())
                  .within(new Effort(run.budget(STEPS_FOR_A_BASIS) / columns.size()));
      return new Directions(
          anyOf(sieve.cheapest()),
          anyOf(
              basis
                  .map(found -> found.moves().stream().map(Line::of).toList())
                  .orElseGet(sieve::basis)),
          basis.isPresent());
    }

    private static Function<SplittableRandom, Line> anyOf(List<Line> lines) {
      Line[] all = lines.toArray(Line[]::new);
      return random -> all[random.nextInt(all.length)];
    }
  }

  /** One table is handed out for so many steps. */
  Chain(Directions directions, int stride, long[] start, SplittableRandom random) {
    this.directions = directions;
    this.stride = stride;
    this.table = start.clone();
    this.random = random;
  }

  @Override
  public long[] next() {
    for (int step = 0; step < stride; step++) {
      Line line =
          step % 8 > 0
              ? directions.usual().apply(random)
              : directions.connects() || step % 16 > 0
                  ? directions.spanning().apply(random)
                  : combination();
      moved |= line.draw(table, random);
    }
    return table;
  }

  private Line combination() {
    int[] cells = new int[0];
    long[] steps = new long[0];
    int count = 0;
    for (int terms = 0; terms < 2 || random.nextDouble() < GOES_ON; terms++) {
      Line term = directions.spanning().apply(random);
      int sign = random.nextBoolean() ? 1 : -1;
      cells = Arrays.copyOf(cells, count + term.cells().length);
      steps = Arrays.copyOf(steps, cells.length);
      for (int i = 0; i < term.cells().length; i++) {
        int at = 0;
        while (at < count && cells[at] != term.cells()[i]) {
          at++;
        }
        if (at == count) {
          cells[count] = term.cells()[i];
          steps[count++] = 0;
        }
        steps[at] += sign * term.steps()[i];
        if (steps[at] == 0) {
          count--;
          cells[at] = cells[count];
          steps[at] = steps[count];
        }
      }
    }
    return new Line(Arrays.copyOf(cells, count), Arrays.copyOf(steps, count), 0);
  }

  @Override
  public boolean hasMoved() {
    return moved;
  }
}
