package org.lacuna.engine.moves.groebner;

import java.math.BigInteger;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.IntVector;

/** A Gröbner basis in the making. */
public interface Groebner {
  /** Adds what is left of a move after reduction, and tells whether anything was. */
  boolean add(IntVector move);

  /** Whether a move reduces to zero. */
  boolean holds(IntVector move);

  /**
   * Resolves the pairs up to a degree, or all of them. It stops early once the run's effort is
   * spent.
   */
  void completeUpTo(@Nullable BigInteger degree);

  /** The elements whose leading terms no other's divides. */
  List<IntVector> minimalElements();

  /** Fills a new basis from a state, and tells whether it could. */
  default boolean restore(GroebnerState state) {
    return false;
  }

  /** The same if there is a state, and then the degrees that it has finished leave the map. */
  default boolean resume(Optional<GroebnerState> saved, NavigableMap<BigInteger, ?> byDegree) {
    if (saved.isEmpty() || !restore(saved.get())) {
      return false;
    }
    byDegree.headMap(BigInteger.valueOf(saved.get().degree())).clear();
    return true;
  }

  /** Who hears of the states from now on, if this kind of basis has any. */
  default void offerTo(Consumer<Supplier<GroebnerState>> listener) {}
}
