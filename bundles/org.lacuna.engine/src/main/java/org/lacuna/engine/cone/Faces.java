package org.lacuna.engine.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.Cone;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.run.Run;

/** The faces of a pointed cone, as sets of its generators. */
public final class Faces {
  private Faces() {}

  /**
   * The generators of the least face that holds a point of the cone. A generator g is one of them
   * exactly when -g lies in the cone plus the line through the point.
   */
  public static int[] leastFace(PointedCone cone, IntVector point, Run run) {
    List<IntVector> widened = new ArrayList<>(cone.generators());
    widened.add(point.negate());
    Membership membership = Membership.of(widened, cone.dimension(), run);
    List<Integer> face = new ArrayList<>(IntStream.range(0, cone.size()).boxed().toList());
    while (true) {
      IntVector sum = IntVector.zero(cone.dimension());
      for (int g : face) {
        sum = sum.plus(cone.generators().get(g));
      }
      IntVector form = membership.separate(sum.negate());
      if (form == null) {
        return face.stream().mapToInt(g -> g).toArray();
      }
      face.removeIf(g -> form.dot(cone.generators().get(g)).signum() > 0);
    }
  }

  /** A face as a cone of its own, in the lattice points of its span. */
  public static Cone asCone(PointedCone cone, int[] face) {
    return Cone.inIntegerLattice(
        cone.dimension(), Arrays.stream(face).mapToObj(cone.generators()::get).toList(), List.of());
  }
}
