package org.lacuna.engine.cones.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

/** Tests x - h for membership in the cone, for one point x and many h. */
public final class Differences {
  private final IntVector point;
  private final Membership membership;
  private final List<IntVector> cuts = new ArrayList<>();
  private final List<BigInteger> ceilings = new ArrayList<>();

  public Differences(PointedCone cone, IntVector point, Run run) {
    this.point = point;
    this.membership = cone.membership(run);
  }

  public boolean staysInside(IntVector summand) {
    for (int i = cuts.size() - 1; i >= 0; i--) {
      if (cuts.get(i).dot(summand).compareTo(ceilings.get(i)) > 0) {
        return false;
      }
    }
    IntVector cut = membership.separate(point.minus(summand));
    if (cut != null) {
      cuts.add(cut);
      ceilings.add(cut.dot(point));
    }
    return cut == null;
  }

  /** Forms, nonnegative on the cone, of which one is negative on each difference that failed. */
  public List<IntVector> cuts() {
    return List.copyOf(cuts);
  }
}
