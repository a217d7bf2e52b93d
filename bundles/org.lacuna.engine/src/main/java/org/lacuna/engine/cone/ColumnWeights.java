package org.lacuna.engine.cone;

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
    return new Membership(start, frame.source().generators().size(), run)
        .weights(frame.lattice().coordinates(vector));
  }
}
