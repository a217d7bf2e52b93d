package org.lacuna.engine.moves.markov;

import java.math.BigInteger;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.moves.groebner.Moves;

/**
 * A minimal Markov basis in orbits, sorted by degree, then size, then representative.
 *
 * @param complete whether no move has been left out for its degree
 */
public record MarkovBasis(List<Part> orbits, boolean complete, String method) {
  /**
   * What the basis takes from one orbit. A minimal basis need not take all of it.
   *
   * @param moves in lexicographic order; the first is the least of the orbit
   * @param indispensable whether the moves are in every Markov basis
   */
  public record Part(List<IntVector> moves, int orbitSize, boolean indispensable) {
    public IntVector representative() {
      return moves.get(0);
    }

    public BigInteger degree() {
      return Moves.degree(representative());
    }
  }

  public List<IntVector> moves() {
    return orbits.stream().flatMap(part -> part.moves().stream()).toList();
  }
}
