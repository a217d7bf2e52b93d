package org.lacuna.engine.cones.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Dominance;

/** For cones with few facets: x - h is in the cone when no facet is larger on h than on x. */
final class SummandsByFacets implements Summands {
  private static final BigInteger CLAMP = BigInteger.ONE.shiftLeft(62);

  private final List<IntVector> facets;
  private final IntVector weightForm;
  private final PointOrbits orbits;

  private final List<IntVector> points = new ArrayList<>();
  private final Dominance heights;
  private final NavigableMap<BigInteger, Integer> countUpTo = new TreeMap<>();

  SummandsByFacets(List<IntVector> facets, PointOrbits orbits) {
    IntVector weight = orbits.coordinates().weight();
    this.facets = IntVector.transpose(facets, weight.size());
    this.weightForm = weight;

    this.orbits = orbits;
    this.heights = new Dominance(facets.size());
  }

  private IntVector heightsOf(IntVector point) {
    return point.combination(facets, facets.get(0).size());
  }

  /** Heights past a word look alike to the index. */
  private static long[] clamped(IntVector values) {
    return values.fitsWords()
        ? values.words()
        : values.entries().stream().mapToLong(value -> value.min(CLAMP).longValue()).toArray();
  }

  @Override
  public void add(PointOrbits.PointOrbit orbit) {
    for (IntVector point : orbits.points(orbit)) {
      points.add(point);
      heights.add(clamped(heightsOf(point)));
    }
    countUpTo.put(weightForm.dot(orbit.least()), points.size());
  }

  @Override
  public List<PointOrbits.PointOrbit> irreducible(List<IntVector> open, Run run) {
    return orbits.orbitsOf(run.filter(open, i -> !anyBelow(open.get(i), summand -> true)), run);
  }

  /**
   * Whether some element of at most half the point's weight is nowhere higher than the point, and
   * passes the test.
   */
  boolean anyBelow(IntVector point, Predicate<IntVector> test) {
    Map.Entry<BigInteger, Integer> light =
        countUpTo.floorEntry(weightForm.dot(point).shiftRight(1));
    if (light == null) {
      return false;
    }
    IntVector ceiling = heightsOf(point);
    long[] bounds = clamped(ceiling);
    int found = heights.below(bounds, 0, light.getValue());
    while (found >= 0
        && !((ceiling.fitsWords() || heightsOf(points.get(found)).isBelow(ceiling))
            && test.test(points.get(found)))) {
      found = heights.below(bounds, found + 1, light.getValue());
    }
    return found >= 0;
  }
}
