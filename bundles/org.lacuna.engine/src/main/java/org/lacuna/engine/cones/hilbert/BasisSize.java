package org.lacuna.engine.cones.hilbert;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.lacuna.engine.cones.cone.Faces;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;

/** What can be said of a basis before it is computed. */
final class BasisSize {
  private static final BigInteger MOST_ELEMENTS = BigInteger.valueOf(100_000_000);

  private static final int MOST_GENERATORS = 200;

  private BasisSize() {}

  /**
   * The basis of a face is part of the cone's, and that of a plane face can be counted. Only wide
   * numbers can make it huge.
   */
  static void requireWithinLimit(PointedCone cone, Run run) {
    for (IntVector wide : cone.generators()) {
      if (2 * wide.bitLength() + 1 < MOST_ELEMENTS.bitLength() || cone.size() > MOST_GENERATORS) {
        continue;
      }
      IntVector first = wide.primitive();
      IntVector dual = Lattice.rightInverse(List.of(first), first.size()).get(0);
      for (IntVector other : cone.generators()) {
        run.poll();
        BigInteger count = between(first, dual, other.primitive());
        if (count.compareTo(MOST_ELEMENTS) > 0 && isEdge(cone, first, other, run)) {
          throw new LimitException(
              String.format(
                  Locale.ROOT,
                  "the basis passes the limit of 100,000,000 elements, with about %,d between two generators alone",
                  count),
              LimitException.Relief.COARSER_LATTICE,
              LimitException.Relief.LOWER_DEGREE);
        }
      }
    }
  }

  /**
   * The number of basis elements between two primitive vectors, to within one: the length of their
   * Hirzebruch-Jung continued fraction, which the ordinary one gives. The dual form is 1 on the
   * first vector.
   */
  private static BigInteger between(IntVector first, IntVector dual, IntVector second) {
    BigInteger above = second.minus(first.times(dual.dot(second))).content();
    BigInteger below = above.signum() == 0 ? above : dual.dot(second).negate().mod(above);
    BigInteger length = BigInteger.ZERO;
    for (boolean odd = true; below.signum() > 0; odd = !odd) {
      BigInteger[] division = above.divideAndRemainder(below);
      length = odd ? length : length.add(division[0]);
      above = below;
      below = division[1];
    }
    return length;
  }

  private static boolean isEdge(PointedCone cone, IntVector first, IntVector second, Run run) {
    List<IntVector> face =
        Arrays.stream(Faces.leastFace(cone, first.plus(second), run))
            .mapToObj(cone.generators()::get)
            .toList();
    return Lattice.spannedBy(face, cone.dimension()).rank() == 2
        && face.stream()
            .allMatch(Membership.of(List.of(first, second), cone.dimension(), run)::contains);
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
