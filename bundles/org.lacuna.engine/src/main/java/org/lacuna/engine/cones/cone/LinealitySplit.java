package org.lacuna.engine.cones.cone;

import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Run;

/**
 * Splits off the lines of a cone of full dimension in Z^d.
 *
 * @param projection forms that map Z^d onto the quotient by the lines
 * @param positive a form on the quotient that is positive on each generator outside the lines
 */
public record LinealitySplit(List<IntVector> projection, IntVector positive) {
  /**
   * By Gordan's alternative, either a form is positive on all generators, or zero is a convex
   * combination of some. Those lie on lines; divide by them and ask again.
   */
  public static LinealitySplit of(List<IntVector> generators, int dimension, Run run) {
    List<IntVector> onLines = new ArrayList<>();
    while (true) {
      List<IntVector> projection = Lattice.kernel(onLines, dimension).basis();
      int rank = projection.size();
      List<IntVector> remaining = new ArrayList<>();
      List<IntVector> lifted = new ArrayList<>();
      for (IntVector generator : generators) {
        IntVector image = onLines.isEmpty() ? generator : generator.valuesOf(projection);
        if (!image.isZero()) {
          remaining.add(generator);
          lifted.add(image.concat(IntVector.of(1)));
        }
      }
      Membership hull = Membership.of(lifted, rank + 1, run);
      IntVector origin = IntVector.unit(rank + 1, rank);
      IntVector form = hull.separate(origin);
      if (form != null) {
        return new LinealitySplit(projection, form.slice(0, rank));
      }
      IntVector weights = hull.weights(origin).numerators();
      for (int g = 0; g < remaining.size(); g++) {
        if (weights.signum(g) > 0) {
          onLines.add(remaining.get(g));
        }
      }
    }
  }
}
