package org.lacuna.engine.cones.hull;

import java.io.Serializable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;

/** A symmetry of the placed cone that takes one generator, its target, to the step's. */
public record Transporter(int target, Permutation there, Permutation back, boolean isIdentity)
    implements Serializable {
  public Transporter(int target, Permutation there) {
    this(target, there, there.inverse(), there.isIdentity());
  }

  long[] apply(long[] set) {
    return isIdentity ? set : there.apply(set);
  }

  long[] undo(long[] set) {
    return isIdentity ? set : back.apply(set);
  }

  /** Moves a form that is given by its values on the generators. */
  IntVector apply(IntVector values) {
    return isIdentity ? values : back.pull(values);
  }
}
