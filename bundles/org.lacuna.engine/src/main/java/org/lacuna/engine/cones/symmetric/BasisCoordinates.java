package org.lacuna.engine.cones.symmetric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.group.Permutation;

/** Points as combinations of a basis among the generators, over one common denominator. */
final class BasisCoordinates {
  private final List<IntVector> generators;
  private final int[] basis;
  private final List<IntVector> forms = new ArrayList<>();
  private final BigInteger denominator;

  BasisCoordinates(List<IntVector> generators, int[] basis, List<IntVector> opposite) {
    this.generators = generators;
    this.basis = basis;
    List<BigInteger> heights =
        IntStream.range(0, basis.length)
            .mapToObj(i -> opposite.get(i).dot(generators.get(basis[i])))
            .toList();
    this.denominator = heights.stream().reduce(BigInteger.ONE, RationalVector::lcm);
    for (int i = 0; i < basis.length; i++) {
      forms.add(opposite.get(i).times(denominator.divide(heights.get(i))));
    }
  }

  /** A facet's form in coordinates, up to a positive factor. */
  IntVector form(IntVector values) {
    return values.select(basis).combination(forms, basis.length);
  }

  IntVector image(Permutation symmetry, IntVector point) {
    return point
        .valuesOf(forms)
        .combination(
            Arrays.stream(basis).mapToObj(g -> generators.get(symmetry.apply(g))).toList(),
            basis.length)
        .divide(denominator);
  }
}
