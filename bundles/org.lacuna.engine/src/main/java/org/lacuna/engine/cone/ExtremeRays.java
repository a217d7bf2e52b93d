package org.lacuna.engine.cone;

import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.group.Permutation;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.sets.Bits;
import org.lacuna.engine.sets.SetList;

/** Finds the generators that span the extreme rays of a pointed cone. */
public final class ExtremeRays {
  private ExtremeRays() {}

  /** The number of extreme rays. */
  public static int count(LatticeCoordinates coordinates, Run run) {
    PointedCone cone = coordinates.cone();
    // Distinct points of a hyperplane that lie on one sphere are in convex position.
    if (coordinates.lines().rank() == 0 && cone.grading().isPresent() && onOneSphere(coordinates)) {
      return cone.size();
    }
    List<IntVector> rays = cone.generators().stream().map(IntVector::primitive).toList();
    List<IntVector> distinct = rays.stream().distinct().toList();
    if (!coordinates.source().inequalities().isEmpty()) {
      return countByInequalities(distinct, coordinates);
    }
    int[] representative = Permutation.orbitRepresentatives(cone.symmetries(), cone.size());
    List<Boolean> extreme =
        run.map(cone.size(), g -> representative[g] == g && isExtreme(rays.get(g), distinct, run));
    return (int)
        IntStream.range(0, cone.size())
            .filter(g -> extreme.get(representative[g]))
            .mapToObj(rays::get)
            .distinct()
            .count();
  }

  /** A ray is extreme when no other lies on all the hyperplanes that it lies on. */
  private static int countByInequalities(List<IntVector> rays, LatticeCoordinates coordinates) {
    List<IntVector> forms =
        coordinates.source().inequalities().stream().map(coordinates::formOnPoints).toList();
    SetList off = new SetList(Bits.words(forms.size()), rays.size());
    rays.forEach(
        ray ->
            off.add(
                Bits.of(
                    forms.size(),
                    IntStream.range(0, forms.size())
                        .filter(f -> forms.get(f).dot(ray).signum() != 0)
                        .toArray())));
    int extreme = 0;
    for (int r = 0; r < rays.size(); r++) {
      long[] own = off.get(r);
      int inside = 0;
      for (int other = 0; other < rays.size(); other++) {
        inside += off.isInside(other, own) ? 1 : 0;
      }
      extreme += inside == 1 ? 1 : 0;
    }
    return extreme;
  }

  private static boolean onOneSphere(LatticeCoordinates coordinates) {
    return coordinates.source().generators().stream()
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
