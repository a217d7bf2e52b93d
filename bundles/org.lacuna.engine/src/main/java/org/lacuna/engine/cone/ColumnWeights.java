package org.lacuna.engine.cone;

import java.util.function.Function;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.arith.RationalVector;
import org.lacuna.engine.run.Run;

/** Writes points of the cone as combinations of the user's generators, always in the same way. */
public final class ColumnWeights {
  private final Frame frame;
  private final Run run;
  private final Tableau start;

  public ColumnWeights(Frame frame, Run run) {
    this.frame = frame;
    this.run = run;
    this.start =
        Tableau.first(
            frame.source().generators().stream().map(frame.lattice()::coordinates).toList(),
            frame.lattice().rank());
  }

  public RationalVector of(IntVector vector) {
    return warm().apply(vector);
  }

  /** A solver for one thread, which starts each vector from where the last one ended. */
  public Function<IntVector, RationalVector> warm() {
    Membership membership = new Membership(start, frame.source().generators().size(), run);
    return vector -> membership.weights(frame.lattice().coordinates(vector));
  }
}
