package org.lacuna.engine.tables.fit;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.groebner.Effort;
import org.lacuna.engine.moves.groebner.Moves;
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
   * @param basic short moves that span the lattice
   * @param further more moves
   * @param connects whether those are a Markov basis
   */
  record Directions(
      Function<SplittableRandom, Line> basic,
      Function<SplittableRandom, Line> further,
      boolean connects) {
    private static final int STEPS_FOR_A_BASIS = 1_500_000;
    private static final int MOST_ENTRIES = 4_000_000;

    static Directions of(BasicMoves moves) {
      return new Directions(moves::any, moves::any, false);
    }

    private static Function<SplittableRandom, Line> anyOf(Collection<IntVector> moves) {
      List<Line> lines = moves.stream().map(Line::of).toList();
      return random -> lines.get(random.nextInt(lines.size()));
    }

    static Directions of(MoveLattice lattice, Run run) {
      run.progress().phase("Looking for moves");
      List<IntVector> spanning = lattice.shortBasis(run);
      Set<IntVector> images = new LinkedHashSet<>();
      for (IntVector move : spanning) {
        if (images.add(Moves.signed(move)) && images.size() < MOST_ENTRIES / lattice.length()) {
          images.addAll(
              Moves.orbit(move, lattice.symmetries(), MOST_ENTRIES / lattice.length() / 4, run));
        }
      }
      long steps =
          Math.min(
              run.budget(STEPS_FOR_A_BASIS),
              10L * MOST_ENTRIES / lattice.length() * (lattice.length() <= 64 ? 4 : 1));
      Optional<MarkovBasis> basis =
          new MarkovSearch(lattice, run.local()).within(new Effort(steps));
      Function<SplittableRandom, Line> basic = anyOf(images);
      return new Directions(
          basic, basis.map(found -> anyOf(found.moves())).orElse(basic), basis.isPresent());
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
          step % 3 > 0
              ? directions.basic().apply(random)
              : directions.connects() ? directions.further().apply(random) : combination();
      moved |= line.draw(table, random);
    }
    return table;
  }

  private Line combination() {
    int[] cells = new int[0];
    long[] steps = new long[0];
    int count = 0;
    for (int terms = 0; terms < 2 || random.nextDouble() < GOES_ON; terms++) {
      Line term = directions.basic().apply(random);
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
