package org.lacuna.engine.cones.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Rounds;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateKeeper;

/**
 * Keeps the irreducible candidates, one for each orbit.
 *
 * <p>A reducible x is a sum of basis elements, and the lightest has at most half its weight. So
 * points are taken in ascending weight, and all that weigh less than twice the lightest open one
 * can be tested at once. They are taken in rounds, with the state on offer after each.
 */
public final class Reduction {
  private static final BigInteger SMALL_GROUP = BigInteger.valueOf(2000);
  private static final int FIRST_ROUND = 4096;

  private final PointOrbits orbits;
  private final IntVector weight;
  private final List<IntVector> facets;
  private final boolean narrowFirst;
  private final Run run;
  private final List<PointOrbits.PointOrbit> basis = new ArrayList<>();
  private @Nullable Summands summands;

  /** How many orbits of the basis have been needed as summands. */
  private int light;

  /** The facets are all of the cone's if they are known and few, or else none. */
  public Reduction(PointOrbits orbits, List<IntVector> facets, boolean narrowFirst, Run run) {
    this.orbits = orbits;
    this.weight = orbits.coordinates().weight();
    this.facets = facets;
    this.narrowFirst = narrowFirst;
    this.run = run;
  }

  static boolean hasSmallGroup(PointOrbits orbits) {
    return orbits.groupOrder().compareTo(SMALL_GROUP) <= 0;
  }

  /** With the generators, the candidates must hold an image of every basis element. */
  public List<PointOrbits.PointOrbit> irreducible(
      Collection<IntVector> candidates, StateKeeper<ReductionState> keeper) {
    ReductionState start =
        keeper.load().orElseGet(() -> new ReductionState(List.of(), ascending(candidates)));
    basis.addAll(start.basis());
    List<IntVector> points = start.open();
    long round = Math.max(1, run.budget(FIRST_ROUND));
    for (int from = 0; from < points.size(); ) {
      long began = System.nanoTime();
      List<IntVector> part =
          band(points.subList(from, (int) Math.min(points.size(), from + round)));
      keepIrreducible(part);
      long millis = (System.nanoTime() - began) / 1_000_000;
      if (millis > Rounds.millis(run)) {
        round = Math.max(1, round / 2);
      } else if (part.size() == round && 4 * millis < Rounds.millis(run)) {
        round *= 4;
      }
      from += part.size();
      int found = basis.size();
      List<IntVector> open = points.subList(from, points.size());
      keeper.offer(() -> new ReductionState(List.copyOf(basis.subList(0, found)), open));
      run.progress().advance(from, points.size());
    }
    return new ArrayList<>(basis);
  }

  private List<IntVector> ascending(Collection<IntVector> candidates) {
    List<IntVector> points = new ArrayList<>(orbits.coordinates().cone().generators());
    points.addAll(candidates);
    Map<BigInteger, List<IntVector>> byWeight = new HashMap<>();
    for (IntVector point : points) {
      byWeight.computeIfAbsent(weight.dot(point), key -> new ArrayList<>()).add(point);
    }
    points.clear();
    new TreeMap<>(byWeight).values().forEach(points::addAll);
    return points;
  }

  /** The points that weigh less than twice the first. */
  private List<IntVector> band(List<IntVector> points) {
    BigInteger twice = weight.dot(points.get(0)).shiftLeft(1);
    int low = 1;
    for (int high = points.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (weight.dot(points.get(middle)).compareTo(twice) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return points.subList(0, low);
  }

  private void keepIrreducible(List<IntVector> points) {
    // An earlier round may have met an orbit of the first point's weight.
    BigInteger lightest = weight.dot(points.get(0));
    Set<IntVector> seen = new HashSet<>();
    for (int i = basis.size() - 1; i >= 0 && weightOf(i).equals(lightest); i--) {
      seen.add(basis.get(i).least());
    }
    for (PointOrbits.PointOrbit orbit : tested(points)) {
      if (seen.add(orbit.least())) {
        basis.add(orbit);
      }
    }
  }

  private List<PointOrbits.PointOrbit> tested(List<IntVector> points) {
    BigInteger half = weight.dot(points.get(points.size() - 1)).shiftRight(1);
    int added = light;
    while (light < basis.size() && weightOf(light).compareTo(half) <= 0) {
      light++;
    }
    // With no summand there is nothing to test, and no need for other machines.
    if (!run.isLocal() && light > 0) {
      List<PointOrbits.PointOrbit> found = new ArrayList<>();
      for (PointOrbits.PointOrbit[] group :
          run.distribute(
              new Irreducibles(
                  orbits.coordinates().source(),
                  facets,
                  narrowFirst,
                  List.copyOf(basis.subList(0, light)),
                  List.copyOf(points)))) {
        Collections.addAll(found, group);
      }
      return found;
    }
    if (summands == null) {
      summands = Summands.of(orbits, facets, narrowFirst);
    }
    basis.subList(added, light).forEach(summands::add);
    return summands.irreducible(points, run);
  }

  private BigInteger weightOf(int orbit) {
    return weight.dot(basis.get(orbit).least());
  }
}
