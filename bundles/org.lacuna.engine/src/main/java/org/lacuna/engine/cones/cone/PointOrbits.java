package org.lacuna.engine.cones.cone;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.OrbitTree;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;

/** Orbits of lattice points under the cone's group: least elements, sizes and pages of elements. */
public final class PointOrbits {
  private final LatticeCoordinates coordinates;
  private final Run run;
  private final BigInteger order;
  private final Map<IntVector, List<IntVector>> generatorOrbits = new HashMap<>();
  private @Nullable CoordinateAction action;

  /** An orbit, by the point whose vector in the user's coordinates is least. */
  public record PointOrbit(IntVector least, BigInteger size) implements Serializable {}

  public PointOrbits(LatticeCoordinates coordinates, Run run) {
    this.coordinates = coordinates;
    this.run = run;
    PointedCone cone = coordinates.cone();
    this.order = cone.group(run).order();
    int[] representative = Permutation.orbitRepresentatives(cone.symmetries(), cone.size());
    List<IntVector> vectors =
        run.map(cone.size(), g -> coordinates.toUser(cone.generators().get(g)));
    Map<Integer, List<IntVector>> byRepresentative = new HashMap<>();
    for (int g :
        IntStream.range(0, cone.size())
            .boxed()
            .sorted(Comparator.comparing(vectors::get))
            .toList()) {
      List<IntVector> orbit =
          byRepresentative.computeIfAbsent(representative[g], l -> new ArrayList<>());
      orbit.add(cone.generators().get(g));
      generatorOrbits.put(cone.generators().get(g), orbit);
    }
  }

  private synchronized CoordinateAction action() {
    if (action == null) {
      action = new CoordinateAction(coordinates, run);
    }
    return action;
  }

  public LatticeCoordinates coordinates() {
    return coordinates;
  }

  public BigInteger groupOrder() {
    return order;
  }

  public boolean isGenerator(IntVector point) {
    return generatorOrbits.containsKey(point);
  }

  public PointOrbit orbitOf(IntVector point) {
    if (order.equals(BigInteger.ONE)) {
      return new PointOrbit(point, BigInteger.ONE);
    }
    List<IntVector> listed = generatorOrbits.get(point);
    if (listed != null) {
      return new PointOrbit(listed.get(0), BigInteger.valueOf(listed.size()));
    }
    OrbitTree.Least least = tree(point).least();
    return new PointOrbit(pointOf(least.vector()), order.divide(least.stabilizerOrder()));
  }

  /** The orbits that some points lie in, each once, in the order of the points. */
  public List<PointOrbit> orbitsOf(List<IntVector> points, Run threads) {
    List<IntVector> distinct = new ArrayList<>(new LinkedHashSet<>(points));
    List<PointOrbit> all = threads.map(distinct.size(), i -> orbitOf(distinct.get(i)));
    Set<IntVector> seen = new HashSet<>();
    all.removeIf(orbit -> !orbit.size().equals(BigInteger.ONE) && !seen.add(orbit.least()));
    return all;
  }

  /** A point that stands for the given one's orbit, and costs less than the least one. */
  public IntVector canonical(IntVector point) {
    return isGenerator(point) ? orbitOf(point).least() : pointOf(tree(point).canonical());
  }

  private OrbitTree tree(IntVector point) {
    return new OrbitTree(action().chain(), action().profile(point), run);
  }

  private IntVector pointOf(IntVector profile) {
    return coordinates.fromUser(action().userVector(profile));
  }

  /**
   * At most {@code count} elements from position {@code from} on, in order and in user coordinates.
   */
  public List<IntVector> page(PointOrbit orbit, BigInteger from, int count) {
    List<IntVector> listed =
        orbit.size().equals(BigInteger.ONE)
            ? List.of(orbit.least())
            : generatorOrbits.get(orbit.least());
    if (listed != null) {
      return listed.stream()
          .skip(from.min(orbit.size()).longValueExact())
          .limit(count)
          .map(coordinates::toUser)
          .toList();
    }
    BigInteger stabilizer = order.divide(orbit.size());
    BigInteger[] toSkip = {from.multiply(stabilizer)};
    List<IntVector> page = new ArrayList<>();
    tree(orbit.least())
        .search(
            (form, entry, groupElements) -> {
              if (toSkip[0].signum() == 0) {
                return true;
              }
              BigInteger below = groupElements.get();
              boolean enters = below.compareTo(toSkip[0]) > 0;
              if (!enters) {
                toSkip[0] = toSkip[0].subtract(below);
              }
              return enters;
            },
            profile -> {
              page.add(action().userVector(profile));
              return page.size() >= count;
            });
    return page;
  }

  /** All points of an orbit that is small enough to list. */
  public List<IntVector> points(PointOrbit orbit) {
    List<IntVector> listed =
        orbit.size().equals(BigInteger.ONE)
            ? List.of(orbit.least())
            : generatorOrbits.get(orbit.least());
    return listed != null
        ? Collections.unmodifiableList(listed)
        : page(orbit, BigInteger.ZERO, Integer.MAX_VALUE).stream()
            .map(coordinates::fromUser)
            .toList();
  }

  /**
   * Whether some point h of the orbit passes the test. It may leave out any h for which {@code
   * bound - h} is outside the cone, and finds those early: no valid form is larger on h than on the
   * bound.
   */
  public boolean anyBelow(PointOrbit orbit, IntVector bound, Predicate<IntVector> test) {
    if (orbit.size().equals(BigInteger.ONE) || isGenerator(orbit.least())) {
      return points(orbit).stream().anyMatch(test);
    }
    CoordinateAction forms = action();
    IntVector ceiling = forms.profile(bound);
    return tree(orbit.least())
        .search(
            (form, entry, groupElements) ->
                !forms.isValid(form) || entry.compareTo(ceiling.get(form)) <= 0,
            profile -> test.test(pointOf(profile)));
  }
}
