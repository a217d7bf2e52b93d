package org.lacuna.engine.cones.symmetric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;

/**
 * The Hilbert basis of a simplicial cone, from one point of each coset of its generators' lattice.
 */
final class SimplicialCone {
  private static final long MAX_VOLUME = 10_000_000;

  private SimplicialCone() {}

  /**
   * The basis elements other than the generators.
   *
   * @param forms form i is positive on generator i, and zero on the others
   */
  static List<IntVector> innerBasis(List<IntVector> generators, List<IntVector> forms, Run run) {
    int dimension = generators.size();
    IntVector heights = IntVector.of(dimension, i -> forms.get(i).dot(generators.get(i)));
    if (IntStream.range(0, dimension).allMatch(heights::isUnit)) {
      return List.of();
    }
    List<IntVector> triangular = Lattice.spannedBy(generators, dimension).basis();
    List<IntVector> cosets = List.of(IntVector.zero(dimension));
    for (int i = 0; i < dimension; i++) {
      BigInteger side = triangular.get(i).get(i);
      if (side.multiply(BigInteger.valueOf(cosets.size())).compareTo(BigInteger.valueOf(MAX_VOLUME))
          > 0) {
        throw new LimitException(
            "the cone has a simplex whose volume passes this algorithm's limit of 10,000,000",
            LimitException.Relief.OTHER_ALGORITHM);
      }
      IntVector unit = IntVector.unit(dimension, i);
      if (!side.equals(BigInteger.ONE)) {
        cosets =
            cosets.stream()
                .flatMap(
                    x ->
                        LongStream.range(0, side.longValue())
                            .mapToObj(k -> x.combine(BigInteger.ONE, unit, BigInteger.valueOf(k))))
                .toList();
      }
    }
    // Lexicographic order on the forms' values puts every summand before its sum.
    SortedMap<IntVector, IntVector> points = new TreeMap<>();
    for (IntVector x : cosets.subList(1, cosets.size())) {
      run.poll();
      IntVector values = x.valuesOf(forms);
      IntVector inside = IntVector.of(dimension, i -> values.get(i).mod(heights.get(i)));
      IntVector floors =
          IntVector.of(
              dimension, i -> values.get(i).subtract(inside.get(i)).divide(heights.get(i)));
      points.put(inside, x.minus(floors.combination(generators, dimension)));
    }
    List<IntVector> minimal = new ArrayList<>();
    for (IntVector values : points.keySet()) {
      run.poll();
      if (minimal.stream().noneMatch(lower -> lower.isBelow(values))) {
        minimal.add(values);
      }
    }
    return minimal.stream().map(points::get).toList();
  }
}
