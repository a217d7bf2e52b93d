package org.lacuna.engine.moves.markov;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.moves.groebner.Effort;
import org.lacuna.engine.moves.groebner.Groebner;
import org.lacuna.engine.moves.groebner.GroebnerState;
import org.lacuna.engine.moves.groebner.MoveOrder;

/**
 * Generating moves of any lattice, after Hemmecke and Malkin.
 *
 * <p>Only some entries are required to be nonnegative, and the invariant is that the moves connect
 * all fibres under that weaker rule. At first those are the pivots of a triangular basis. To
 * require one more entry, the moves must be able to raise it as far as it goes: by one move that
 * raises it and lowers no required entry, if there is one, and otherwise by a Gröbner basis for the
 * order that prefers more of it.
 */
final class ProjectAndLift {
  private final MoveLattice lattice;
  private final Function<MoveOrder, Groebner> bases;
  private final StateKeeper<MarkovState> keeper;
  private final Effort effort;
  private final Run run;
  private final List<IntVector> dual;
  private final List<Integer> required = new ArrayList<>();
  private List<IntVector> moves = new ArrayList<>();

  /** A nonnegative grading on the required entries, positive on all that are bounded in a fibre. */
  private IntVector grading;

  ProjectAndLift(
      MoveLattice lattice,
      Function<MoveOrder, Groebner> bases,
      StateKeeper<MarkovState> keeper,
      Effort effort,
      Run run) {
    this.lattice = lattice;
    this.bases = bases;
    this.keeper = keeper;
    this.effort = effort;
    this.run = run;
    this.dual = IntVector.transpose(lattice.lattice().basis(), lattice.length());
    this.grading = IntVector.zero(lattice.length());
  }

  /** Moves that generate the ideal, unless the effort is spent. */
  List<IntVector> generators(Optional<MarkovState.Lifting> saved) {
    saved.ifPresentOrElse(this::resume, this::start);
    while (required.size() < lattice.length() && !effort.isSpent()) {
      report();
      liftOne();
      MarkovState state = state();
      keeper.offer(() -> state);
    }
    return moves;
  }

  private void report() {
    run.progress()
        .phase(
            "Lifting entry "
                + (required.size() + 1)
                + " of "
                + lattice.length()
                + ", with "
                + moves.size()
                + " moves");
  }

  private MarkovState.Lifting state() {
    return new MarkovState.Lifting(
        List.copyOf(required), List.copyOf(moves), grading, Optional.empty());
  }

  private void resume(MarkovState.Lifting state) {
    required.addAll(state.required());
    moves.addAll(state.moves());
    grading = state.grading();
    if (state.groebner().isPresent()) {
      int entry = required.remove(required.size() - 1);
      report();
      complete(entry, state.groebner());
    }
  }

  /**
   * A triangular basis generates once no entry above a pivot is positive. Short moves only speed up
   * what follows.
   */
  private void start() {
    List<IntVector> rows = lattice.lattice().basis();
    rows.forEach(row -> required.add(row.leadingIndex()));
    for (int r = 0; r < rows.size(); r++) {
      IntVector move = rows.get(r);
      for (int later = r + 1; later < rows.size(); later++) {
        BigInteger entry = move.get(required.get(later));
        BigInteger pivot = rows.get(later).get(required.get(later));
        if (entry.signum() > 0) {
          move =
              move.minus(
                  rows.get(later).times(entry.add(pivot).subtract(BigInteger.ONE).divide(pivot)));
        }
      }
      moves.add(move);
    }
    if (required.size() < lattice.length()) {
      moves.addAll(lattice.shortBasis(run));
    }
  }

  private void liftOne() {
    Membership cone =
        Membership.of(required.stream().map(dual::get).toList(), lattice.lattice().rank(), run);
    List<Integer> open =
        IntStream.range(0, lattice.length()).filter(i -> !required.contains(i)).boxed().toList();
    for (int entry : open) {
      IntVector form = cone.separate(dual.get(entry).negate());
      if (form != null) {
        moves.add(lattice.lattice().vector(form.primitive()));
        required.add(entry);
        return;
      }
    }
    for (int entry : required) {
      if (grading.signum(entry) == 0 && cone.contains(dual.get(entry).negate())) {
        RationalVector weights = cone.weights(dual.get(entry).negate());
        grading =
            grading
                .plus(
                    weights
                        .spread(lattice.length(), required.stream().mapToInt(i -> i).toArray())
                        .numerators())
                .plus(IntVector.unit(lattice.length(), entry).times(weights.denominator()))
                .primitive();
      }
    }
    complete(
        Collections.min(
            open,
            Comparator.comparingLong(
                entry -> moves.stream().filter(move -> move.signum(entry) != 0).count())),
        Optional.empty());
  }

  private void complete(int entry, Optional<GroebnerState> saved) {
    int count = required.size();
    required.add(entry);
    Permutation places =
        Permutation.of(
            IntStream.concat(
                    required.stream().mapToInt(i -> i), IntStream.range(0, lattice.length()))
                .distinct()
                .toArray());
    if (moves.stream().allMatch(move -> move.signum(entry) == 0)) {
      return;
    }
    IntVector bounding = places.pull(grading);
    int[] bounded = IntStream.range(0, count).filter(i -> bounding.signum(i) > 0).toArray();
    MoveOrder order =
        new MoveOrder(
            IntVector.of(count, i -> bounding.get(i).max(BigInteger.ONE)),
            true,
            bounded.length == count,
            Bits.of(count, bounded));
    NavigableMap<BigInteger, List<IntVector>> byDegree = new TreeMap<>();
    for (IntVector move : moves) {
      IntVector placed = order.oriented(places.pull(move));
      byDegree.computeIfAbsent(order.degree(placed), degree -> new ArrayList<>()).add(placed);
    }
    Groebner basis = bases.apply(order);
    basis.resume(saved, byDegree);
    MarkovState.Lifting before = state();
    basis.offerTo(state -> keeper.offer(() -> before.with(state.get())));
    byDegree.forEach(
        (degree, given) -> {
          basis.completeUpTo(degree);
          given.forEach(basis::add);
        });
    basis.completeUpTo(null);
    moves = new ArrayList<>(basis.minimalElements());
    moves.replaceAll(places.inverse()::pull);
  }
}
