package org.lacuna.engine.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.PointOrbits;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.run.Run;

/**
 * For cones whose facets are many or unknown: x - h is tested by exact linear programming. Each
 * failure yields a facet, which rules out further h without another program.
 */
final class SummandsByMembership implements Summands {
  private static final BigInteger MAX_LISTED = BigInteger.valueOf(2000);

  private final PointedCone cone;
  private final PointOrbits orbits;
  private final Run run;
  private final List<Entry> entries = new ArrayList<>();

  private record Entry(
      PointOrbits.PointOrbit orbit, BigInteger weight, AtomicReference<List<IntVector>> listed) {}

  SummandsByMembership(PointedCone cone, PointOrbits orbits, Run run) {
    this.cone = cone;
    this.orbits = orbits;
    this.run = run;
  }

  @Override
  public void add(PointOrbits.PointOrbit orbit, BigInteger weight) {
    entries.add(new Entry(orbit, weight, new AtomicReference<>(List.of())));
  }

  @Override
  public boolean reduce(IntVector point, BigInteger maxWeight) {
    Differences differences = new Differences(cone, point, run);
    for (Entry entry : entries) {
      if (entry.weight().compareTo(maxWeight) > 0) {
        return false;
      }
      if (entry.orbit().size().compareTo(MAX_LISTED) > 0) {
        if (orbits.anyBelow(entry.orbit(), point, differences::staysInside)) {
          return true;
        }
      } else {
        for (IntVector summand :
            entry
                .listed()
                .updateAndGet(known -> known.isEmpty() ? orbits.points(entry.orbit()) : known)) {
          if (differences.staysInside(summand)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
