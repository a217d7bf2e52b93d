package org.lacuna.engine.moves.markov;

import java.util.List;
import java.util.Optional;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.moves.groebner.GroebnerState;

/** All that is needed to go on with the search for a Markov basis, in one of its three stages. */
public sealed interface MarkovState {
  /** The generating moves that have been found. */
  List<IntVector> moves();

  /** The stage's unfinished Gröbner basis. */
  Optional<GroebnerState> groebner();

  /**
   * Within {@link Saturation}.
   *
   * @param degree the one that was begun last
   * @param elements the Gröbner basis of a state that was stored without its pairs
   */
  record Saturating(
      long degree,
      List<IntVector> moves,
      List<IntVector> elements,
      Optional<GroebnerState> groebner)
      implements MarkovState {}

  /**
   * Within {@link ProjectAndLift}.
   *
   * @param required the entries that must be nonnegative. If there is a Gröbner basis, the last is
   *     still being lifted
   */
  record Lifting(
      List<Integer> required,
      List<IntVector> moves,
      IntVector grading,
      Optional<GroebnerState> groebner)
      implements MarkovState {
    Lifting with(GroebnerState state) {
      return new Lifting(required, moves, grading, Optional.of(state));
    }
  }

  /**
   * Within {@link MinimalMoves}.
   *
   * @param parts those of the minimal basis so far
   */
  record Choosing(
      List<IntVector> moves, List<MarkovBasis.Part> parts, Optional<GroebnerState> groebner)
      implements MarkovState {
    static Choosing among(List<IntVector> generators) {
      return new Choosing(generators, List.of(), Optional.empty());
    }
  }
}
