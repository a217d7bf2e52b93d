package org.lacuna.engine.cones.hull;

import java.util.Arrays;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * Recovers a facet's values from the set of placed generators off it. Its form is a combination of
 * the first simplex's forms for the generators off it, and the other generators on it tell which.
 */
final class FacetValues {
  private final PointedCone cone;
  private final IntVector[] forms;
  private final long[] later;

  /** For a hull of so many generators, of which the first d are independent. */
  FacetValues(PointedCone cone, int placed) {
    this.cone = cone;
    this.forms = new IntVector[cone.dimension()];
    for (int r = 0; r < forms.length; r++) {
      forms[cone.tableau().basic(r)] = cone.tableau().row(r).slice(0, cone.size()).primitive();
    }
    this.later = Bits.range(cone.size(), cone.dimension(), placed);
  }

  IntVector of(long[] off) {
    int[] members = Bits.elements(off);
    int count = 0;
    while (count < members.length && members[count] < cone.dimension()) {
      count++;
    }
    IntVector[] rows = new IntVector[count];
    Arrays.setAll(rows, r -> forms[members[r]]);
    if (Relations.eliminate(rows, Bits.elements(Bits.minus(later, off))) != 1) {
      throw notAFacet();
    }
    IntVector values = rows[0].signum(members[0]) < 0 ? rows[0].negate() : rows[0];
    for (int generator : members) {
      if (values.signum(generator) <= 0) {
        throw notAFacet();
      }
    }
    return values;
  }

  private static IllegalStateException notAFacet() {
    return new IllegalStateException("a set of generators is not what a facet leaves out");
  }
}
