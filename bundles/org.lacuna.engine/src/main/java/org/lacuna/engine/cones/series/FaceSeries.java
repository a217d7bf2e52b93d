package org.lacuna.engine.cones.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.faces.Incidence;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * The series of a lattice polytope by descent through its faces, which makes no simplex.
 *
 * <p>A point inside a face is a positive multiple of one vertex, the apex, plus a point inside a
 * face that lies on no facet through the apex. If the apex is at height 1 over each facet that
 * misses it, that multiple is whole for a lattice point. So the series of a face's interior is s =
 * t / (1 - t) times the sum of those of the smaller faces. Each is kept as a polynomial in s, for a
 * whole orbit. A face with no such apex goes to {@link SeriesSearch}.
 */
final class FaceSeries {
  /**
   * With fewer vertices for each dimension, or more facets for each vertex, simplices are quicker.
   */
  private static final int LEAST_VERTICES = 3;

  private static final int MOST_FACETS = 3;
  private static final int FACES_WORTH_SHARING = 256;

  private final GradedCone graded;
  private final Incidence incidence;
  private final Run run;

  /** For each facet, the vertices at height 1 over it. */
  private final List<long[]> unit = new ArrayList<>();

  private final Map<BitSet, IntVector> interiors = new ConcurrentHashMap<>();

  /** A face's facets that miss its apex, and those through it. */
  private record Sides(List<long[]> missing, List<long[]> through) {}

  FaceSeries(GradedCone graded, Run run) {
    this.graded = graded;
    this.incidence = Incidence.of(graded.cone(), run);
    this.run = run;
    PointedCone cone = graded.cone();
    for (int f = 0; f < incidence.facetCount(); f++) {
      IntVector values = incidence.values(f);
      int[] ones = IntStream.range(0, cone.size()).filter(values::isUnit).toArray();
      unit.add(
          ones.length > 0 && cone.hasUnitHeight(values, ones[0])
              ? Bits.of(cone.size(), ones)
              : Bits.empty(cone.size()));
    }
  }

  static boolean isOfDegreeOne(GradedCone graded) {
    return graded.cone().dimension() > 0
        && graded.degrees().entries().stream().allMatch(BigInteger.ONE::equals);
  }

  static boolean mayPay(GradedCone graded) {
    return isOfDegreeOne(graded)
        && graded.cone().size() >= LEAST_VERTICES * graded.cone().dimension();
  }

  /** Nothing, if the facets show that it would not pay. */
  static Optional<HilbertSeries> ifItPays(GradedCone graded, Run run) {
    FaceSeries descent = new FaceSeries(graded, run);
    return descent.incidence.facetCount() <= MOST_FACETS * graded.cone().size()
            && descent.sides(descent.incidence.whole()).isPresent()
        ? Optional.of(descent.series())
        : Optional.empty();
  }

  /** By reciprocity, the numerator is the sum of a[k] (t - 1)^(d - k). */
  HilbertSeries series() {
    run.progress().phase("Descending through the faces");
    int dimension = graded.cone().dimension();
    IntVector interior = Polynomials.padded(interior(incidence.whole()), dimension + 1);
    IntVector numerator = IntVector.of(0);
    for (int k = 0; k <= dimension; k++) {
      numerator =
          Polynomials.plus(
              Polynomials.timesFactor(numerator, 1).negate(), interior.slice(k, k + 1));
    }
    return new HilbertSeries(Polynomials.trimmed(numerator), Collections.nCopies(dimension, 1));
  }

  /** The apex is the first of the vertices that the fewest facets miss. */
  private Optional<Sides> sides(long[] face) {
    List<long[]> facets = incidence.below(face);
    Map<BitSet, long[]> low = new HashMap<>();
    facets.forEach(facet -> low.put(BitSet.valueOf(facet), facet));
    for (int f = 0; f < incidence.facetCount(); f++) {
      long[] ones = unit.get(f);
      low.computeIfPresent(
          BitSet.valueOf(Bits.common(face, incidence.facet(f))),
          (key, known) -> Bits.union(known, ones));
    }
    int apex = Incidence.mostHeld(low.values().stream().reduce(face, Bits::common), facets);
    return apex < 0
        ? Optional.empty()
        : Optional.of(
            new Sides(
                facets.stream().filter(facet -> !Bits.has(facet, apex)).toList(),
                facets.stream().filter(facet -> Bits.has(facet, apex)).toList()));
  }

  private IntVector interior(long[] face) {
    BitSet key = incidence.key(face);
    IntVector known = interiors.get(key);
    if (known == null) {
      run.poll();
      known =
          Bits.size(face) == 1
              ? IntVector.of(0, 1)
              : sides(face).map(this::descend).orElseGet(() -> bySimplices(face));
      interiors.put(key, known);
    }
    return known;
  }

  /**
   * A face on a facet through the apex spans only boundary with it, and so do its own faces. Each
   * other one is reached once, from the first facets that hold it.
   */
  private IntVector descend(Sides sides) {
    List<long[]> bases = new ArrayList<>();
    for (int f = 0; f < sides.missing().size(); f++) {
      collect(sides.missing().get(f), null, f, sides, bases);
    }
    IntVector[] parts = new IntVector[bases.size()];
    run.forEach(
        parts.length, parts.length >= FACES_WORTH_SHARING, b -> parts[b] = interior(bases.get(b)));
    return Polynomials.shifted(Arrays.stream(parts).reduce(IntVector.of(0), Polynomials::plus), 1);
  }

  /**
   * The face is an upper one, or the whole, cut by a facet. It counts here unless an earlier facet
   * holds it that does not hold the upper one.
   */
  private void collect(
      long[] face, long @Nullable [] upper, int cut, Sides sides, List<long[]> bases) {
    for (long[] facet : sides.through()) {
      if (Bits.isInside(face, facet)) {
        return;
      }
    }
    List<long[]> missing = sides.missing();
    for (int f = 0; f < cut; f++) {
      if (Bits.isInside(face, missing.get(f))
          && (upper == null || !Bits.isInside(upper, missing.get(f)))) {
        return;
      }
    }
    run.poll();
    bases.add(face);
    for (int f = cut + 1; f < missing.size(); f++) {
      if (!Bits.isInside(face, missing.get(f))) {
        collect(Bits.common(face, missing.get(f)), face, f, sides, bases);
      }
    }
  }

  /**
   * Over (1 - t)^k, the term t^j of the closed face gives t^(k - j) inside, which is s^(k - j) (1 +
   * s)^j.
   */
  private IntVector bySimplices(long[] face) {
    List<IntVector> vertices =
        Arrays.stream(Bits.elements(face)).mapToObj(graded.cone().generators()::get).toList();
    LatticeCoordinates own =
        new LatticeCoordinates(
            Cone.inIntegerLattice(graded.cone().dimension(), vertices, List.of()), run);
    IntVector closed =
        SeriesSearch.bySimplices(
                new GradedCone(own.cone(), own.formOnPoints(graded.grading())), run.local())
            .numerator();
    IntVector sum = IntVector.of(0);
    IntVector power = Polynomials.ONE;
    for (int j = 0; j < closed.size(); j++) {
      sum =
          Polynomials.plus(
              sum, Polynomials.shifted(power.times(closed.get(j)), own.cone().dimension() - j));
      power = Polynomials.plus(power, Polynomials.shifted(power, 1));
    }
    return sum;
  }
}
