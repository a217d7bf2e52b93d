package org.lacuna.engine.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.PointOrbits;

/** For cones with few facets: x - h is in the cone when no facet is larger on h than on x. */
final class SummandsByFacets implements Summands {
  private final List<IntVector> facets;
  private final PointOrbits orbits;
  private final List<IntVector> heights = new ArrayList<>();
  private final NavigableMap<BigInteger, Integer> countUpTo = new TreeMap<>();

  SummandsByFacets(List<IntVector> facets, int dimension, PointOrbits orbits) {
    this.facets = IntVector.transpose(facets, dimension);
    this.orbits = orbits;
  }

  private IntVector heightsOf(IntVector point) {
    return point.combination(facets, facets.get(0).size());
  }

  @Override
  public void add(PointOrbits.PointOrbit orbit, BigInteger weight) {
    orbits.points(orbit).forEach(point -> heights.add(heightsOf(point)));
    countUpTo.put(weight, heights.size());
  }

  @Override
  public boolean reduce(IntVector point, BigInteger maxWeight) {
    Map.Entry<BigInteger, Integer> light = countUpTo.floorEntry(maxWeight);
    if (light == null) {
      return false;
    }
    IntVector ceiling = heightsOf(point);
    int count = light.getValue();
    int culprit = 0;
    for (int h = 0; h < count; h++) {
      IntVector summand = heights.get(h);
      // The facet that ruled out the last summand is the best guess for this one.
      if (summand.compareAt(culprit, ceiling, culprit) > 0) {
        continue;
      }
      culprit = 0;
      while (culprit < ceiling.size() && summand.compareAt(culprit, ceiling, culprit) <= 0) {
        culprit++;
      }
      if (culprit == ceiling.size()) {
        return true;
      }
    }
    return false;
  }
}
