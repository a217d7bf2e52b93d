package org.lacuna.engine.moves.markov;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.cones.cone.Faces;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.ReducedBasis;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.groebner.Moves;

/**
 * A Markov basis of any lattice, where fibres may be infinite and some entries may be negative.
 *
 * <p>Some move raises all the nonnegative entries that are unbounded in a fibre, and changes none
 * that is bounded. After enough of it, no entry but a bounded one is in the way. So that move, a
 * basis of the moves that leave the bounded entries alone, and a Markov basis of the bounded
 * entries connect every fibre. No fewer moves can (Charalambous, Thoma and Vladoiu).
 */
public final class InfiniteFibres {
  private InfiniteFibres() {}

  /** The entries whose sign is 0 are free, and the others nonnegative. */
  public static List<IntVector> moves(Lattice lattice, IntVector signs, Run run) {
    int rank = lattice.rank();
    List<IntVector> entries = IntVector.transpose(lattice.basis(), signs.size());
    List<IntVector> signed = run.filter(entries, i -> signs.signum(i) != 0);
    IntVector raising = Faces.supporting(signed, IntVector.zero(rank), run).primitive();
    List<IntVector> bounded = run.filter(signed, i -> signed.get(i).dot(raising).signum() == 0);

    List<IntVector> moves = new ArrayList<>();
    List<IntVector> vanishing = new ArrayList<>(bounded);
    if (!raising.isZero()) {
      moves.add(lattice.vector(raising));
      vanishing.add(Lattice.rightInverse(List.of(raising), rank).get(0));
    }
    List<IntVector> others =
        Lattice.kernel(vanishing, rank).basis().stream().map(lattice::vector).toList();
    moves.addAll(new ReducedBasis(others, run::poll).vectors());

    int count = bounded.size();
    Lattice projected = Lattice.spannedBy(IntVector.transpose(bounded, rank), count);
    if (projected.rank() > 0) {
      Lattice unseen = Lattice.spannedBy(moves, signs.size());
      Lattice lifts = Lattice.graph(bounded, rank);
      MoveLattice finite = new MoveLattice(count, projected, List.of(), Optional.empty());
      for (IntVector move : new MarkovSearch(finite, run).basis().orElseThrow().moves()) {
        IntVector lift =
            lifts.remainder(move.concat(IntVector.zero(rank))).slice(count, count + rank);
        moves.add(unseen.remainder(lattice.vector(lift)));
      }
    }
    return moves.stream().map(Moves::signed).sorted().toList();
  }
}
