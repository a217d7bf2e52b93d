package org.lacuna.engine.moves.markov;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.arith.ReducedBasis;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.StabilizerChain;
import org.lacuna.engine.foundations.run.Run;

/**
 * A lattice of moves, with permutations of the entries that keep it.
 *
 * @param columns the matrix whose kernel it is, if it was given so
 */
public record MoveLattice(
    int length, Lattice lattice, List<Permutation> symmetries, Optional<List<IntVector>> columns) {
  /** Permutations that do not keep the lattice are left out. */
  public MoveLattice {
    symmetries =
        symmetries.stream()
            .filter(
                p ->
                    !p.isIdentity()
                        && lattice.basis().stream().map(p::pull).allMatch(lattice::contains))
            .toList();
  }

  /** The integer relations among some columns. */
  public static MoveLattice of(List<IntVector> columns, List<Permutation> symmetries) {
    List<IntVector> rows =
        IntVector.transpose(columns, columns.isEmpty() ? 0 : columns.get(0).size());
    return new MoveLattice(
        columns.size(), Lattice.kernel(rows, columns.size()), symmetries, Optional.of(columns));
  }

  /** Whether every move adds as many units as it takes away. */
  public boolean keepsTotal() {
    return lattice.basis().stream().allMatch(move -> move.dot(ones()).signum() == 0);
  }

  private IntVector ones() {
    return IntVector.of(length, i -> BigInteger.ONE);
  }

  /**
   * Positive weights that every move and symmetry keeps. There are some exactly when the fibres are
   * finite.
   */
  public Optional<IntVector> grading(Run run) {
    if (keepsTotal()) {
      return Optional.of(ones());
    }
    // Weights 1 + w, with w nonnegative, must combine the columns of a basis to zero.
    List<IntVector> dual = IntVector.transpose(lattice.basis(), length);
    IntVector target = ones().combination(dual, lattice.rank()).negate();
    Membership membership = Membership.of(dual, lattice.rank(), run);
    if (!membership.contains(target)) {
      return Optional.empty();
    }
    RationalVector extra = membership.weights(target);
    return Optional.of(
        Permutation.averaged(extra.numerators().plus(ones().times(extra.denominator())), symmetries)
            .primitive());
  }

  /** A basis of short moves. */
  public List<IntVector> shortBasis(Run run) {
    return new ReducedBasis(lattice.basis(), run::poll).vectors();
  }

  /** One from each orbit of the variables that some move changes. */
  int[] variableOrbits() {
    int[] representative = Permutation.orbitRepresentatives(symmetries, length);
    return IntStream.range(0, length)
        .filter(
            i ->
                representative[i] == i
                    && lattice.basis().stream().anyMatch(move -> move.signum(i) != 0))
        .toArray();
  }

  public StabilizerChain group(Run run) {
    return new StabilizerChain(symmetries, length, IntStream.range(0, length).toArray(), run);
  }
}
