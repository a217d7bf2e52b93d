package org.lacuna.engine.cones.cone;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;

/**
 * For independent vectors, forms such that form i is {@code scale} on vector i and zero on the
 * others.
 */
public record DualBasis(List<IntVector> forms, BigInteger scale) {
  public static DualBasis of(List<IntVector> vectors, int ambient) {
    int count = vectors.size();
    // Row-reduce the vectors beside a unit matrix: the forms then live on the pivot coordinates.
    Tableau reduced = Tableau.first(IntVector.transpose(vectors, ambient), count);
    RationalVector factors = reduced.perHeight(r -> BigInteger.ONE);
    int[] rowOf = new int[ambient];
    Arrays.fill(rowOf, count);
    for (int r = 0; r < count; r++) {
      rowOf[reduced.basic(r)] = r;
    }
    List<IntVector> tails =
        IntStream.range(0, count)
            .mapToObj(
                r ->
                    reduced
                        .row(r)
                        .slice(ambient, ambient + count)
                        .times(factors.numerators().get(r)))
            .toList();
    return new DualBasis(
        IntVector.transpose(tails, count).stream()
            .map(column -> column.concat(IntVector.zero(1)).select(rowOf))
            .toList(),
        factors.denominator());
  }
}
