package org.lacuna.engine.moves.groebner;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Optional;
import org.lacuna.engine.foundations.arith.IntVector;

/**
 * Which side of a move leads. Only the first so many entries are exponents; the others are carried
 * along.
 *
 * <p>The side with less of the lifted entry leads. Ties go to the side of greater weight, and then
 * to the side with less of the last exponent in which they differ, which is the reverse
 * lexicographic order.
 *
 * @param weights a positive weight for each exponent
 * @param lifted the entry after the exponents, if it is compared; it must be bounded above on each
 *     fibre
 * @param graded whether both sides of every move have the same weight
 * @param cancelling the exponents in which a common factor of a pair's two ends shows that the pair
 *     is needless. That takes moves that generate the lattice ideal, and a nonnegative grading that
 *     is positive on those exponents
 */
public record MoveOrder(IntVector weights, boolean lifted, boolean graded, long[] cancelling)
    implements Serializable {
  /** How many of the latest elements a new one is compared with for a {@link #leap}. */
  static final int RECENT = 16;

  private static final int SHORT_LEAP_BITS = 2;

  public int exponents() {
    return weights.size();
  }

  /** The weight of a vector's positive part. */
  public BigInteger degree(IntVector move) {
    return Moves.positivePart(move.slice(0, exponents())).dot(weights);
  }

  /** The move or its negative, whichever has its leading term positive. */
  public IntVector oriented(IntVector move) {
    int sign = lifted ? -move.signum(exponents()) : 0;
    sign = sign != 0 ? sign : move.dot(0, weights).signum();
    for (int i = exponents() - 1; i >= 0 && sign == 0; i--) {
      sign = -move.signum(i);
    }
    return sign < 0 ? move.negate() : move;
  }

  /**
   * Without a grading, leading terms can shrink by the same step a billion times over. If the newer
   * one divides the older, this is the last move of that progression before a sign changes. Any
   * move of the lattice may be added, so a wrong guess does no harm.
   */
  Optional<IntVector> leap(IntVector older, IntVector newer) {
    for (int i = 0; i < exponents(); i++) {
      if (newer.signum(i) > 0 && newer.compareAt(i, older, i) > 0) {
        return Optional.empty();
      }
    }
    IntVector step = newer.minus(older);
    BigInteger times = null;
    for (int i = 0; i < exponents() + (lifted ? 1 : 0); i++) {
      if (step.signum(i) * newer.signum(i) < 0) {
        BigInteger room = newer.get(i).abs().subtract(BigInteger.ONE).divide(step.get(i).abs());
        times = times == null ? room : times.min(room);
      }
    }
    return Optional.ofNullable(times)
        .filter(far -> far.bitLength() > SHORT_LEAP_BITS)
        .map(far -> newer.combine(BigInteger.ONE, step, far));
  }
}
