package org.lacuna.engine.hilbert;

import java.util.List;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.run.Tuning;

/** Chooses the method that {@code auto} stands for, and does nothing else. */
final class MethodChoice {
  /** Completion grows with the inequalities. Past so many for each dimension, placing wins. */
  private static final int FORMS_PER_DIMENSION = 2;

  private MethodChoice() {}

  /** The methods to choose from. */
  enum Method {
    COMPLETION,
    PLACING
  }

  /** Placing costs with the rays, and completion with the inequalities. */
  static Method of(PointedCone cone, List<IntVector> forms, Tuning tuning) {
    boolean fewForms =
        !forms.isEmpty()
            && forms.size() <= FORMS_PER_DIMENSION * cone.dimension()
            && forms.size() < cone.size();
    return tuning.uses(Tuning.Shortcut.COMPLETION) && fewForms ? Method.COMPLETION : Method.PLACING;
  }
}
