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
 * @param ranges if there is an integer solution, each entry's range over all of them
 * @param forcedZero the entries that are zero in every nonnegative real solution
 */
public record Fibre(
    Optional<RationalVector> solution,
    Optional<IntVector> violated,
    List<Range> ranges,
    List<Integer> forcedZero) {
  /**
   * One end of a range. It always holds for every integer solution.
   *
   * @param sharp whether an integer solution has been found that attains it
   * @param looser whether a real solution has been found beyond it
   */
  public record End(long value, boolean sharp, boolean looser) {}

  /** The least and the greatest value of an entry. */
  public record Range(End lower, End upper) {}
}
