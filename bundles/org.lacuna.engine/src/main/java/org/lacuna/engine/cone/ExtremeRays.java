package org.lacuna.engine.cone;

import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.group.Permutation;
import org.lacuna.engine.run.Run;

/** Finds the generators that span the extreme rays of a pointed cone. */
public final class ExtremeRays {
  private ExtremeRays() {}

  /** The number of extreme rays. */
  public static int count(Frame frame, Run run) {
    PointedCone cone = frame.cone();
    // Distinct points of a hyperplane that lie on one sphere are in convex position.
    if (frame.lines().rank() == 0 && cone.grading().isPresent() && onOneSphere(frame)) {
      return cone.size();
    }
    List<IntVector> rays = cone.generators().stream().map(IntVector::primitive).toList();
    List<IntVector> distinct = rays.stream().distinct().toList();
    int[] leader = Permutation.orbitLeaders(cone.symmetries(), cone.size());
    List<Boolean> extreme =
        run.map(cone.size(), g -> leader[g] == g && isExtreme(rays.get(g), distinct, run));
    return (int)
        IntStream.range(0, cone.size())
            .filter(g -> extreme.get(leader[g]))
            .mapToObj(rays::get)
            .distinct()
            .count();
  }

  private static boolean onOneSphere(Frame frame) {
    return frame.source().generators().stream()
            .filter(g -> !g.isZero())
            .map(g -> g.dot(g))
            .distinct()
            .count()
        <= 1;
  }

  private static boolean isExtreme(IntVector ray, List<IntVector> rays, Run run) {
    return !Membership.of(
            rays.stream().filter(other -> !other.equals(ray)).toList(), ray.size(), run)
        .contains(ray);
  }
}
