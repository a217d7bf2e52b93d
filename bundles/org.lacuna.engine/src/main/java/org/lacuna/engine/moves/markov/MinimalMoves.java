package org.lacuna.engine.moves.markov;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.Dominance;
import org.lacuna.engine.moves.groebner.Groebner;
import org.lacuna.engine.moves.groebner.MoveOrder;
import org.lacuna.engine.moves.groebner.Moves;

/**
 * Thins out generating moves to a minimal basis: in ascending degree, a move stays if those before
 * it do not generate it.
 */
final class MinimalMoves {
  private MinimalMoves() {}

  /**
   * The orbits of the state's moves must generate the lattice ideal, at least up to their own
   * greatest degree.
   */
  static List<MarkovBasis.Part> of(
      MarkovState.Choosing start,
      MoveLattice lattice,
      IntVector grading,
      BiFunction<MoveOrder, BigInteger, Groebner> bases,
      StateKeeper<MarkovState> keeper,
      Run run) {
    run.progress().phase("Choosing a minimal basis");
    List<IntVector> generators = start.moves();
    MoveOrder order =
        new MoveOrder(grading, false, true, Bits.range(grading.size(), 0, grading.size()));
    NavigableMap<BigInteger, Set<IntVector>> byDegree = new TreeMap<>();
    for (IntVector move : generators) {
      byDegree
          .computeIfAbsent(order.degree(move), degree -> new TreeSet<>())
          .add(Moves.signed(move));
    }
    Groebner basis = bases.apply(order, byDegree.isEmpty() ? BigInteger.ZERO : byDegree.lastKey());
    List<MarkovBasis.Part> parts = new ArrayList<>();
    if (basis.resume(start.groebner(), byDegree)) {
      parts.addAll(start.parts());
    } else {
      keeper.offer(() -> MarkovState.Choosing.among(generators));
    }
    byDegree.forEach(
        (degree, moves) -> {
          int count = parts.size();
          basis.offerTo(
              state ->
                  keeper.offer(
                      () ->
                          new MarkovState.Choosing(
                              generators,
                              List.copyOf(parts.subList(0, count)),
                              Optional.of(state.get()))));
          basis.completeUpTo(degree);
          for (IntVector move : moves) {
            if (!basis.holds(move)) {
              List<IntVector> orbit = Moves.orbit(move, lattice.symmetries(), run);
              List<IntVector> needed = new ArrayList<>();
              for (IntVector image : orbit) {
                if (basis.add(image)) {
                  needed.add(image);
                }
              }
              parts.add(new MarkovBasis.Part(needed, orbit.size(), false));
            }
          }
        });
    return marked(parts, run);
  }

  /**
   * A move is indispensable when its two sides are their whole fibre, and so when no other move
   * applies to either.
   */
  private static List<MarkovBasis.Part> marked(List<MarkovBasis.Part> parts, Run run) {
    List<IntVector> sides = new ArrayList<>();
    for (MarkovBasis.Part part : parts) {
      for (IntVector move : part.moves()) {
        sides.addAll(sides(move));
      }
    }
    boolean words = sides.stream().allMatch(IntVector::fitsWords);
    Dominance index = new Dominance(sides.isEmpty() ? 0 : sides.get(0).size());
    for (int i = 0; words && i < sides.size(); i++) {
      index.add(sides.get(i).words());
    }
    Predicate<IntVector> isAlone =
        side ->
            words
                ? index.below(side.words(), index.below(side.words()) + 1, index.size()) < 0
                : sides.stream().filter(other -> other.isBelow(side)).count() == 1;
    return run.map(
        parts.size(),
        i ->
            new MarkovBasis.Part(
                parts.get(i).moves(),
                parts.get(i).orbitSize(),
                sides(parts.get(i).representative()).stream().allMatch(isAlone)));
  }

  private static List<IntVector> sides(IntVector move) {
    return List.of(Moves.positivePart(move), Moves.positivePart(move.negate()));
  }
}
