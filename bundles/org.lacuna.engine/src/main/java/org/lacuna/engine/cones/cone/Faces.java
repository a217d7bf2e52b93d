package org.lacuna.engine.cones.cone;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

/** The faces of a cone, as sets of its generators. */
public final class Faces {
  private Faces() {}

  /**
   * The generators of the least face that holds a point of the cone. A generator g is one of them
   * exactly when -g lies in the cone plus the line through the point.
   */
  public static int[] leastFace(PointedCone cone, IntVector point, Run run) {
    IntVector form = supporting(cone.generators(), point, run);
    return IntStream.range(0, cone.size())
        .filter(g -> form.dot(cone.generators().get(g)).signum() == 0)
        .toArray();
  }

  /**
   * A form that is zero on the least face that holds the point, and positive on the other
   * generators.
   */
  public static IntVector supporting(List<IntVector> generators, IntVector point, Run run) {
    Membership widened =
        Membership.of(
            Stream.concat(generators.stream(), Stream.of(point.negate())).toList(),
            point.size(),
            run);
    IntVector supporting = IntVector.zero(point.size());
    while (true) {
      IntVector known = supporting;
      IntVector form =
          widened.separate(
              generators.stream()
                  .filter(g -> known.dot(g).signum() == 0)
                  .reduce(IntVector.zero(point.size()), IntVector::minus));
      if (form == null) {
        return supporting;
      }
      supporting = supporting.plus(form);
    }
  }
}
