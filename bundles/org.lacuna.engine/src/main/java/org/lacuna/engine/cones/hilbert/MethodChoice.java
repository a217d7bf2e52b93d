package org.lacuna.engine.cones.hilbert;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.DegreeBound;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Tuning;

/** Chooses the methods that {@code auto} stands for, and does nothing else. */
final class MethodChoice {
  /** Completion grows with the inequalities. Past so many for each dimension, placing wins. */
  private static final int FORMS_PER_DIMENSION = 2;

  /** With so many rays for each inequality, placing has no chance. */
  private static final int RAYS_PER_FORM = 8;

  private MethodChoice() {}

  /** The methods to choose from. */
  enum Method {
    COMPLETION,
    PLACING,
    SLICES
  }

  /**
   * The methods that are to race, the favourite first. Placing costs with the rays, and completion
   * with the inequalities.
   */
  static List<Method> of(
      PointedCone cone, List<IntVector> forms, Optional<DegreeBound> bound, Tuning tuning) {
    boolean bounded = bound.isPresent();
    boolean finite =
        bounded
            && cone.generators().stream().allMatch(g -> bound.get().grading().dot(g).signum() > 0);
    List<Method> methods = new ArrayList<>(List.of(Method.PLACING));
    if (finite && tuning.uses(Tuning.Shortcut.SLICES)) {
      methods.add(0, Method.SLICES);
    }
    if (tuning.uses(Tuning.Shortcut.COMPLETION)
        && !forms.isEmpty()
        && (bounded || forms.size() <= FORMS_PER_DIMENSION * cone.dimension())) {
      if (!bounded && cone.size() >= RAYS_PER_FORM * forms.size()) {
        return List.of(Method.COMPLETION);
      }
      boolean favourite =
          forms.size() <= FORMS_PER_DIMENSION * cone.dimension()
              && (isMostlyOrthant(forms, cone.dimension())
                  || (!finite && forms.size() < cone.size()));
      methods.add(favourite ? 0 : methods.size(), Method.COMPLETION);
    }
    return methods;
  }

  /** Signs of coordinates cut at no cost. */
  private static boolean isMostlyOrthant(List<IntVector> forms, int dimension) {
    return forms.stream().filter(form -> form.dot(form).equals(BigInteger.ONE)).count()
        >= Math.max(2, dimension - 1);
  }
}
