package org.lacuna.engine.groebner;

import java.io.Serializable;
import java.math.BigInteger;
import org.lacuna.engine.arith.IntVector;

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
}
