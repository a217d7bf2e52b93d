package org.lacuna.engine.cones.holes;

import java.math.BigInteger;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;

/**
 * The lattice points of a cone that are no sum of generators, as orbits of families.
 *
 * @param complete whether it is proven that there are no others
 * @param disjoint whether it is proven that no point is in two families
 */
public record HoleFamilies(List<Family> families, boolean complete, boolean disjoint) {
  /**
   * A point plus any sum of the generators of a face: all of those are outside the monoid.
   *
   * @param face the positions of those generators
   * @param size the number of the family's images under the group
   * @param unique whether the weights are the only nonnegative real ones that give the point
   * @param free whether the face's generators are independent, so that sums of them are unique
   */
  public record Family(
      IntVector hole,
      List<Integer> face,
      BigInteger size,
      RationalVector weights,
      boolean unique,
      boolean free) {}
}
