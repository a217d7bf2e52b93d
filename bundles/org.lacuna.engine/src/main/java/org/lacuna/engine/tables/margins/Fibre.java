package org.lacuna.engine.tables.margins;

import java.util.List;
import java.util.Optional;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;

/**
 * What the sums A·x = b say of x.
 *
 * @param solution an integer solution if there is one, else a real one if there is one
 * @param violated if there is no real solution, a form that is nonnegative on A and negative on b
 * @param ranges each entry's range over all integer solutions, unless there is none
 * @param forcedZero the entries that are zero in every nonnegative real solution, if that is known
 */
public record Fibre(
    Optional<RationalVector> solution,
    Optional<IntVector> violated,
    List<Range> ranges,
    Optional<List<Integer>> forcedZero) {}
