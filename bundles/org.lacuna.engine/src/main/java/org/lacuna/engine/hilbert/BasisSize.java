package org.lacuna.engine.hilbert;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.LatticeCoordinates;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.run.LimitException;

/** What can be said of a basis before it is computed. */
final class BasisSize {
  private static final BigInteger MOST_ELEMENTS = BigInteger.valueOf(1_000_000_000);

  private BasisSize() {}

  /**
   * The lattice points between two generators of degree 1 have degree 1 too, so all of them are
   * irreducible.
   */
  static void requireWithinLimit(LatticeCoordinates coordinates) {
    List<IntVector> lowest =
        coordinates.cone().generators().stream()
            .filter(g -> coordinates.weight().primitive().dot(g).equals(BigInteger.ONE))
            .toList();
    for (IntVector wide : lowest) {
      for (int i = 0; wide.bitLength() >= MOST_ELEMENTS.bitLength() - 1 && i < lowest.size(); i++) {
        if (wide.minus(lowest.get(i)).content().compareTo(MOST_ELEMENTS) >= 0) {
          throw new LimitException(
              "the basis passes the limit of 1,000,000,000 elements, on the segment between two generators alone; use a coarser lattice, or ask only whether the model is normal");
        }
      }
    }
  }

  /**
   * A degree that no basis element passes. One that is no generator has weights below 1 on at most
   * d generators, and what it lacks of their sum is a lattice point of the cone too.
   */
  static BigInteger greatestDegree(PointedCone cone, IntVector grading) {
    List<BigInteger> degrees =
        cone.generators().stream()
            .map(grading::dot)
            .sorted(Comparator.reverseOrder())
            .limit(cone.dimension())
            .toList();
    BigInteger sum = degrees.stream().reduce(BigInteger.ZERO, BigInteger::add);
    return degrees.isEmpty() ? sum : degrees.get(0).max(sum.subtract(BigInteger.ONE));
  }
}
