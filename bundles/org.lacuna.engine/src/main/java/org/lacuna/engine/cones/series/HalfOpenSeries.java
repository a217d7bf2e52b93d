package org.lacuna.engine.cones.series;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.facets.FacetSearch;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/**
 * The series of the points of a cone at which some forms are positive. The forms are nonnegative on
 * the cone, so each leaves out a face.
 *
 * <p>The points with one more form positive are all of them less those on its face. That gives each
 * face a sign, and the faces' own series are added with those. If every facet is left out,
 * Ehrhart's reciprocity gives the interior's series at once.
 */
public final class HalfOpenSeries {
  private static final int MOST_FACES = 100_000;

  private HalfOpenSeries() {}

  public static HilbertSeries of(GradedCone graded, List<IntVector> positive, Run run) {
    List<IntVector> rays = graded.cone().generators();
    int dimension = graded.cone().dimension();
    List<BitSet> open = positive.stream().map(form -> zeros(form, rays)).distinct().toList();
    BitSet all = zeros(IntVector.zero(dimension), rays);
    if (open.contains(all)) {
      return new HilbertSeries(IntVector.of(0), List.of());
    }
    if (open.size() >= dimension && hasNoOtherFacet(graded, open, run)) {
      return interior(SeriesSearch.of(graded, run), dimension);
    }
    Map<BitSet, Long> signs = new HashMap<>(Map.of(all, 1L));
    for (BitSet leftOut : open) {
      run.poll();
      for (Map.Entry<BitSet, Long> face : Map.copyOf(signs).entrySet()) {
        BitSet common = (BitSet) face.getKey().clone();
        common.and(leftOut);
        signs.merge(common, -face.getValue(), (a, b) -> a + b == 0 ? null : Math.addExact(a, b));
      }
      if (signs.size() > MOST_FACES) {
        throw new LimitException(
            "the strict inequalities meet in more faces than the limit of 100,000; make some of them weak, or all strict");
      }
    }
    Map<List<Integer>, IntVector> terms = new HashMap<>();
    signs.forEach(
        (face, sign) -> {
          HilbertSeries own =
              face.equals(all)
                  ? SeriesSearch.of(graded, run)
                  : ofFace(face.stream().mapToObj(rays::get).toList(), graded.grading(), run);
          terms.merge(
              own.denominator(),
              own.numerator().times(BigInteger.valueOf(sign)),
              Polynomials::plus);
        });
    return HilbertSeries.sumOf(terms, run);
  }

  private static BitSet zeros(IntVector form, List<IntVector> rays) {
    BitSet zeros = new BitSet();
    for (int r = 0; r < rays.size(); r++) {
      zeros.set(r, form.dot(rays.get(r)).signum() == 0);
    }
    return zeros;
  }

  private static LatticeCoordinates coordinates(List<IntVector> rays, Run run) {
    return new LatticeCoordinates(Cone.inIntegerLattice(rays.get(0).size(), rays, List.of()), run);
  }

  private static boolean hasNoOtherFacet(GradedCone graded, List<BitSet> open, Run run) {
    List<IntVector> rays = graded.cone().generators();
    return FacetSearch.orbits(coordinates(rays, run), Tuning.DEFAULT, run).stream()
        .allMatch(facet -> open.contains(zeros(facet.representative(), rays)));
  }

  private static HilbertSeries ofFace(List<IntVector> rays, IntVector grading, Run run) {
    if (rays.isEmpty()) {
      return new HilbertSeries(Polynomials.ONE, List.of());
    }
    LatticeCoordinates own = coordinates(rays, run);
    return SeriesSearch.of(GradedCone.of(own, own.formOnPoints(grading), run), run);
  }

  /** Up to the sign of the dimension, it is the closed cone's series at 1/t. */
  private static HilbertSeries interior(HilbertSeries closed, int dimension) {
    int degree = closed.denominator().stream().mapToInt(k -> k).sum();
    IntVector padded = Polynomials.padded(closed.numerator(), degree + 1);
    IntVector reversed = Polynomials.trimmed(IntVector.of(degree + 1, n -> padded.get(degree - n)));
    return new HilbertSeries(
        (closed.denominator().size() - dimension) % 2 == 0 ? reversed : reversed.negate(),
        closed.denominator());
  }
}
