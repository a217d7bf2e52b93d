package org.lacuna.engine.moves.groebner;

import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;

/**
 * A Gröbner basis between two rounds of its work. The pairs are part of it, since seeking them
 * again would take about as long as all the rest.
 *
 * @param weights those of the order, which the degrees rest on
 * @param degree that of the call which is under way, and is to be repeated
 * @param paired how many elements have had their pairs sought
 * @param reduced how many groups of the degree in hand are done
 * @param thinAt the size at which needless elements are next looked for
 */
public record GroebnerState(
    IntVector weights,
    long degree,
    List<IntVector> elements,
    List<PairGroup> pairs,
    int paired,
    int reduced,
    int thinAt) {
  /** The degree of a call that has no limit. */
  public static final long EVERY_DEGREE = Long.MAX_VALUE;
}
