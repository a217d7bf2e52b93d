package org.lacuna.engine.cones.cone;

import java.util.function.Function;
import java.util.function.Supplier;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.Run;

/** Writes points of the cone as combinations of the user's generators, always in the same way. */
public final class ColumnWeights {
  private static final int MANY_GENERATORS = 400;

  private final LatticeCoordinates coordinates;
  private final Run run;
  private final Supplier<Function<IntVector, RationalVector>> solvers;

  public ColumnWeights(LatticeCoordinates coordinates, Run run) {
    this.coordinates = coordinates;
    this.run = run;
    Cone source = coordinates.source();
    if (source.generators().size() > MANY_GENERATORS
        && !source.inequalities().isEmpty()
        && coordinates.lines().rank() == 0) {
      FaceDescent descent = new FaceDescent(source);
      this.solvers = () -> descent::weights;
    } else {
      Tableau start =
          Tableau.first(
              source.generators().stream().map(coordinates.lattice()::coordinates).toList(),
              coordinates.lattice().rank());
      this.solvers = () -> bySimplex(start);
    }
  }

  public RationalVector of(IntVector vector) {
    return warm().apply(vector);
  }

  /** A solver for one thread, which starts each vector from where the last one ended. */
  public Function<IntVector, RationalVector> warm() {
    return solvers.get();
  }

  private Function<IntVector, RationalVector> bySimplex(Tableau start) {
    Membership membership = new Membership(start, coordinates.source().generators().size(), run);
    return vector -> membership.weights(coordinates.lattice().coordinates(vector));
  }
}
