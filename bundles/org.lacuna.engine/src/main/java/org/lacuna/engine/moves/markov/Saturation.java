package org.lacuna.engine.moves.markov;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.Checked;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.moves.groebner.Buchberger;
import org.lacuna.engine.moves.groebner.Effort;
import org.lacuna.engine.moves.groebner.GroebnerState;
import org.lacuna.engine.moves.groebner.MoveOrder;
import org.lacuna.engine.moves.groebner.Moves;

/**
 * Generating moves by symmetry, where the group takes any variable of the moves to any other.
 *
 * <p>Moves that span the lattice generate its ideal exactly when their own ideal I is saturated in
 * every variable. If they come in whole orbits, one variable is enough. So I gets a Gröbner basis,
 * degree by degree, in the reverse lexicographic order with that variable last. Wherever a
 * remainder loses a common factor, it is a move of lower degree that I lacks: its orbit is added,
 * and the work goes back to its degree. The invariant is that the basis is a Gröbner basis of I up
 * to the present degree. At the end the last variable divides no leading term, so I is saturated in
 * it.
 */
final class Saturation {
  private final MoveLattice lattice;
  private final IntVector grading;
  private final StateKeeper<MarkovState> keeper;
  private final Effort effort;
  private final Run run;
  private final NavigableMap<Long, Set<IntVector>> seeds = new TreeMap<>();

  Saturation(
      MoveLattice lattice,
      IntVector grading,
      StateKeeper<MarkovState> keeper,
      Effort effort,
      Run run) {
    this.lattice = lattice;
    this.grading = grading;
    this.keeper = keeper;
    this.effort = effort;
    this.run = run;
  }

  /** Moves whose orbits generate the ideal, unless the effort is spent. */
  List<IntVector> generators(Optional<MarkovState.Saturating> saved) {
    saved.map(MarkovState::moves).orElseGet(() -> lattice.shortBasis(run)).forEach(this::sow);
    int length = lattice.length();
    int last = lattice.variableOrbits()[0];
    // Backwards, so that the variable is last, and those next to it in the matrix come just before.
    Permutation order = Permutation.of(length, i -> (last + length - 1 - i) % length);
    IntVector weights = order.pull(grading);
    Buchberger basis =
        new Buchberger(
            new MoveOrder(weights, false, true, Bits.empty(length)), Long.MAX_VALUE, effort, run);
    saturate(
        basis, order, saved.isPresent() ? resume(basis, weights, saved.get()) : next(basis, 0));
    return allSeeds();
  }

  /** Returns the degree to go on with. A state of format 1 has the elements, and no pairs. */
  private long resume(Buchberger basis, IntVector weights, MarkovState.Saturating saved) {
    GroebnerState state =
        saved
            .groebner()
            .orElse(
                new GroebnerState(
                    weights, GroebnerState.EVERY_DEGREE, saved.elements(), List.of(), 0, 0, 0));
    if (!basis.restore(state)) {
      return next(basis, 0);
    }
    return state.degree() == GroebnerState.EVERY_DEGREE
        ? next(basis, saved.degree())
        : state.degree();
  }

  private List<IntVector> allSeeds() {
    return seeds.values().stream().flatMap(Set::stream).toList();
  }

  /** Keeps a move for its turn, and returns its degree. */
  private long sow(IntVector move) {
    long degree = Checked.word(Moves.positivePart(move).dot(grading));
    seeds.computeIfAbsent(degree, key -> new LinkedHashSet<>()).add(Moves.signed(move));
    return degree;
  }

  private void saturate(Buchberger basis, Permutation order, long first) {
    for (long degree = first; degree > 0 && !effort.isSpent(); ) {
      run.progress()
          .phase("Resolving pairs of degree " + degree + ", with " + basis.size() + " moves");
      Set<IntVector> missing = new LinkedHashSet<>();
      keepStates(basis, degree);
      basis.resolve(degree, missing);
      addOrbits(basis, degree, order, missing);
      basis.probe(degree, missing);
      if (missing.isEmpty() && !effort.isSpent()) {
        degree = next(basis, degree);
      } else {
        for (IntVector move : missing) {
          degree = Math.min(degree, sow(order.inverse().pull(move)));
        }
        basis.dropFrom(degree);
      }
    }
  }

  /** It holds until the seeds change. */
  private void keepStates(Buchberger basis, long degree) {

    List<IntVector> sown = allSeeds();
    basis.offerTo(
        state ->
            keeper.offer(
                () ->
                    new MarkovState.Saturating(degree, sown, List.of(), Optional.of(state.get()))));
  }

  /** The next degree with pairs or seeds, or 0. */
  private long next(Buchberger basis, long degree) {
    keepStates(basis, degree);
    return Stream.of(basis.degreeAfter(degree), seeds.higherKey(degree))
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder())
        .orElse(0L);
  }

  /**
   * The ideal so far is invariant, so a seed that it holds can be forgotten with its whole orbit.
   */
  private void addOrbits(Buchberger basis, long degree, Permutation order, Set<IntVector> missing) {
    Iterator<IntVector> open = seeds.getOrDefault(degree, new HashSet<>()).iterator();
    while (open.hasNext() && missing.isEmpty() && !effort.isSpent()) {
      IntVector seed = open.next();
      if (!basis.addOfDegree(order.pull(seed).words(), degree, missing)) {
        open.remove();
        continue;
      }
      for (IntVector move :
          missing.isEmpty()
              ? Moves.orbit(seed, lattice.symmetries(), effort.spare(), run)
              : List.<IntVector>of()) {
        basis.addOfDegree(order.pull(move).words(), degree, missing);
      }
    }
  }
}
