package org.lacuna.engine.tables.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.groebner.Effort;
import org.lacuna.engine.moves.markov.MarkovSearch;
import org.lacuna.engine.moves.markov.MoveLattice;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.engine.tables.design.Sums;

/**
 * The moves of a chain.
 *
 * @param usual those that most steps take
 * @param spanning a Markov basis, or else moves that span the lattice
 * @param connects whether it is a Markov basis
 * @param offsets the logarithms of the cells' weights
 */
record Directions(Source usual, Source spanning, boolean connects, double[] offsets) {
  private static final int STEPS_FOR_A_BASIS = 2_000_000;
  private static final int MOST_DIMENSIONS_SEARCHED = 30;

  /** Moves to pick from. */
  interface Source {
    LineSampler any(SplittableRandom random);

    /** Takes some steps, and tells whether the table changed. */
    default boolean walk(long[] table, int steps, SplittableRandom random) {
      boolean moved = false;
      for (int step = 0; step < steps; step++) {
        moved |= any(random).draw(table, random);
      }
      return moved;
    }

    /** The same moves, for cells with other weights. */
    default Source weighted(double[] offsets) {
      return random -> any(random).weighted(offsets);
    }
  }

  /** The model has only cells with a positive fit, and some freedom. */
  static Directions of(
      LogLinearModel model, double[] fitted, Optional<List<IntVector>> known, Run run) {
    Sums sums = model.sums();
    Optional<List<LineSampler>> basis =
        known
            .filter(moves -> !moves.isEmpty())
            .map(moves -> moves.stream().map(LineSampler::of).toList());
    Source usual;
    Source spanning;
    if (!sums.isSmall() && (model.covariates().isEmpty() || basis.isPresent())) {
      usual =
          basis
              .<Source>map(lines -> MoveList.of(lines, fitted))
              .orElseGet(() -> new BasicMoves(model)::any);
      spanning = usual;
    } else {
      run.progress().phase("Looking for moves");
      List<IntVector> columns = sums.columns();
      MoveSieve sieve = new MoveSieve(columns, fitted, run);
      if (basis.isEmpty() && sieve.basis().size() <= MOST_DIMENSIONS_SEARCHED) {
        // A step of the search takes time by the number of cells.
        basis =
            new MarkovSearch(MoveLattice.of(columns, model.symmetries()), run.local())
                .within(new Effort(run.budget(STEPS_FOR_A_BASIS) / columns.size()))
                .map(found -> found.moves().stream().map(LineSampler::of).toList());
      }
      List<LineSampler> lines = new ArrayList<>(sieve.cheapest());
      lines.addAll(
          model.covariates().isEmpty() ? sieve.affordable(new BasicMoves(model)::any) : List.of());
      usual = MoveList.of(lines, fitted);
      spanning = MoveList.of(basis.orElseGet(sieve::basis), fitted);
    }
    Directions plain = new Directions(usual, spanning, basis.isPresent(), model.offsets());
    return model.logWeights().length == 0 ? plain : plain.weighted(plain.offsets);
  }

  Directions weighted(double[] others) {
    return new Directions(usual.weighted(others), spanning.weighted(others), connects, others);
  }

  Method method() {
    return connects ? Method.MARKOV_BASIS : Method.LATTICE;
  }
}
