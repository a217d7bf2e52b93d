package org.lacuna.engine.simplex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.Tableau;
import org.lacuna.engine.run.Run;

/** Hands the candidates of one simplex to the candidates, after subdividing it if it is large. */
public final class SimplexPoints {
  private static final long LARGE_VOLUME = 30_000;

  private SimplexPoints() {}

  /**
   * @param corner the generator of each row
   * @param isApex the rows that a candidate has to use
   */
  public static void collect(
      Tableau simplex,
      IntFunction<IntVector> corner,
      IntPredicate isApex,
      Candidates candidates,
      Run run) {
    Parallelepiped box = new Parallelepiped(simplex, 0);
    int[] rows = box.rows();
    List<IntVector> corners = new ArrayList<>(rows.length);
    for (int row : rows) {
      corners.add(corner.apply(row));
    }
    int dimension = simplex.dimension();
    UnaryOperator<IntVector> toPoint =
        numerators ->
            numerators
                .combination(corners, dimension)
                .divide(BigInteger.valueOf(box.denominator()));
    Optional<IntVector> low =
        box.volume() > LARGE_VOLUME
            ? LowPoint.find(box.basis(), box.denominator())
            : Optional.empty();
    if (low.isPresent()) {
      IntVector centre = toPoint.apply(low.get());
      candidates.add(centre);
      run.forEach(
          rows.length,
          i -> {
            if (low.get().signum(i) == 0) {
              return;
            }
            List<IntVector> generators =
                IntStream.range(0, dimension)
                    .mapToObj(r -> r == rows[i] ? centre : corner.apply(r))
                    .toList();
            Tableau part = Tableau.first(generators, dimension);
            collect(part, r -> generators.get(part.basic(r)), r -> false, candidates, run);
          });
      return;
    }
    for (Parallelepiped.Point point : box.candidates(run)) {
      boolean usesApexes = true;
      for (int i = 0; i < rows.length; i++) {
        usesApexes &= point.numerators()[i] != 0 || !isApex.test(rows[i]);
      }
      if (usesApexes) {
        candidates.add(toPoint.apply(IntVector.of(point.numerators())));
      }
    }
  }
}
