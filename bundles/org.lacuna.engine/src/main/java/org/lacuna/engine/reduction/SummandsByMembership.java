package org.lacuna.engine.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.LatticeCoordinates;
import org.lacuna.engine.cone.PointOrbits;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.run.Run;

/**
 * For cones whose facets are many or unknown: x - h is tested by exact linear programming. Each
 * failure yields a facet, which rules out further h without another program. So do the user's
 * coordinates that are never negative.
 */
final class SummandsByMembership implements Summands {
  private static final BigInteger MAX_LISTED = BigInteger.valueOf(2000);

  private final PointedCone cone;
  private final PointOrbits orbits;
  private final IntVector weightForm;
  private final Optional<NarrowSimplex> narrow;
  private final Run run;
  private final SummandsByFacets listed;
  private final List<Entry> large = new ArrayList<>();

  private record Entry(PointOrbits.PointOrbit orbit, BigInteger weight) {}

  SummandsByMembership(
      LatticeCoordinates coordinates, PointOrbits orbits, Optional<NarrowSimplex> narrow, Run run) {
    this.weightForm = coordinates.weight();
    this.narrow = narrow;
    this.cone = coordinates.cone();
    this.orbits = orbits;
    this.run = run;
    List<IntVector> valid = new ArrayList<>(List.of(coordinates.weight()));
    valid.addAll(coordinates.inequalities());
    for (IntVector coordinate :
        coordinates.lines().rank() > 0
            ? List.<IntVector>of()
            : IntVector.units(coordinates.source().ambient())) {
      if (coordinates.source().generators().stream()
          .allMatch(g -> g.signum(coordinate.leadingIndex()) >= 0)) {
        valid.add(coordinates.formOnPoints(coordinate));
      }
    }
    this.listed = new SummandsByFacets(valid, weightForm, orbits, run);
  }

  @Override
  public void add(PointOrbits.PointOrbit orbit, BigInteger weight) {
    if (orbit.size().compareTo(MAX_LISTED) > 0 && !orbits.isGenerator(orbit.least())) {
      large.add(new Entry(orbit, weight));
    } else {
      listed.add(orbit, weight);
    }
  }

  /**
   * A least image costs more than taking a generator, which few points survive, and less than
   * taking a hole.
   */
  @Override
  public List<PointOrbits.PointOrbit> irreducible(List<IntVector> points) {
    IntUnaryOperator first =
        narrow.isPresent()
            ? new FirstTests(narrow.get(), points).verdicts(run)
            : i -> FirstTests.UNKNOWN;
    List<IntVector> survivors =
        run.filter(points, i -> !holdsAGenerator(points.get(i), first.applyAsInt(i)));
    boolean smallGroup = orbits.groupOrder().compareTo(Reduction.SMALL_GROUP) <= 0;
    List<PointOrbits.PointOrbit> distinct =
        orbits.orbitsOf(
            smallGroup
                ? survivors
                : run.map(survivors.size(), i -> orbits.canonical(survivors.get(i))),
            run);
    return run.filter(distinct, i -> !holdsAHole(distinct.get(i).least()));
  }

  /**
   * False is said only if no generator in the basis has at most half the point's weight and can be
   * taken from it.
   */
  private boolean holdsAGenerator(IntVector point, int verdict) {
    if (verdict != FirstTests.UNKNOWN && !orbits.isGenerator(point)) {
      return verdict == FirstTests.REDUCIBLE;
    }
    Differences differences = new Differences(cone, point, run);
    return listed.anyBelow(
        point, summand -> orbits.isGenerator(summand) && differences.staysInside(summand));
  }

  private boolean holdsAHole(IntVector point) {
    Differences differences = new Differences(cone, point, run);
    if (listed.anyBelow(
        point, summand -> !orbits.isGenerator(summand) && differences.staysInside(summand))) {
      return true;
    }
    BigInteger half = weightForm.dot(point).shiftRight(1);
    for (Entry entry : large) {
      if (entry.weight().compareTo(half) <= 0
          && orbits.anyBelow(entry.orbit(), point, differences::staysInside)) {
        return true;
      }
    }
    return false;
  }
}
