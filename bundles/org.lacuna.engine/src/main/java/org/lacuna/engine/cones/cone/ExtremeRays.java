package org.lacuna.engine.cones.cone;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Dominance;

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
      return countByInequalities(distinct, coordinates, run);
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

  /** The primitive vectors on the extreme rays. */
  public static List<IntVector> of(PointedCone cone, Run run) {
    List<IntVector> rays = cone.generators().stream().map(IntVector::primitive).distinct().toList();
    return run.filter(rays, r -> isExtreme(rays.get(r), rays, run));
  }

  /** A ray is extreme when no other lies on all the hyperplanes that it lies on. */
  private static int countByInequalities(
      List<IntVector> rays, LatticeCoordinates coordinates, Run run) {
    List<IntVector> forms = coordinates.inequalities();
    List<IntVector> columns = IntVector.transpose(forms, coordinates.cone().dimension());
    Dominance off = new Dominance(forms.size());
    for (IntVector ray : rays) {
      IntVector heights = ray.combination(columns, forms.size());
      long[] signs = new long[forms.size()];
      Arrays.setAll(signs, heights::signum);
      off.add(signs);
    }
    return run.filter(
            rays, r -> off.below(off.get(r)) == r && off.below(off.get(r), r + 1, off.size()) < 0)
        .size();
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
