package org.lacuna.engine.moves.markov;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.groebner.Effort;
import org.lacuna.engine.moves.groebner.Moves;

/** The Hilbert basis of a monoid itself, and not of its normalisation. */
public final class MinimalGenerators {
  private MinimalGenerators() {}

  /**
   * The distinct generators that are no sums of others, or nothing if the monoid has units or the
   * effort is spent. If a generator is such a sum, some move of a Markov basis applies to it alone.
   */
  public static Optional<List<IntVector>> of(List<IntVector> generators, Effort effort, Run run) {
    List<IntVector> distinct = generators.stream().filter(g -> !g.isZero()).distinct().toList();
    MoveLattice lattice = MoveLattice.of(distinct, List.of());
    if (lattice.keepsTotal()) {
      return Optional.of(distinct);
    }
    return new MarkovSearch(lattice, run)
        .within(effort)
        .map(
            basis -> {
              Set<IntVector> sides =
                  basis.moves().stream()
                      .flatMap(move -> Stream.of(move, move.negate()))
                      .map(Moves::positivePart)
                      .collect(Collectors.toSet());
              return run.filter(distinct, g -> !sides.contains(IntVector.unit(distinct.size(), g)));
            });
  }
}
