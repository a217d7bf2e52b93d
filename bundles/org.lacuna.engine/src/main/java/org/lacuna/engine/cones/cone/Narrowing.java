package org.lacuna.engine.cones.cone;

import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.ReducedBasis;
import org.lacuna.engine.foundations.run.Run;

/**
 * A change of lattice coordinates that makes a cone's generators short. Skewed coordinates make
 * every number long, and every search by coordinates endless.
 *
 * @param forms the new coordinates, a basis of the integer forms
 * @param basis the points that have unit vectors as their new coordinates
 * @param cone in the new coordinates
 */
public record Narrowing(List<IntVector> forms, List<IntVector> basis, PointedCone cone) {
  /** Entries of no more bits are left as they are. */
  private static final int SHORT_BITS = 4;

  /** Past this, floating point cannot steer a reduction, so the skew is first taken out exactly. */
  private static final int STEERABLE_BITS = 20;

  public static Narrowing of(PointedCone cone, Run run) {
    int dimension = cone.dimension();
    List<IntVector> rows = IntVector.transpose(cone.generators(), dimension);
    int bits = bits(rows);
    if (bits > SHORT_BITS) {
      List<IntVector> start =
          bits > STEERABLE_BITS ? Lattice.spannedBy(rows, cone.size()).basis() : rows;
      List<IntVector> reduced = new ReducedBasis(start, run::poll).vectors();
      if (bits(reduced) < bits) {
        List<IntVector> forms =
            reduced.stream().map(row -> cone.formWithValues(row).numerators()).toList();
        return new Narrowing(
            forms,
            DualBasis.of(forms, dimension).forms(),
            new PointedCone(
                dimension, IntVector.transpose(reduced, cone.size()), cone.symmetries()));
      }
    }
    List<IntVector> units = IntVector.units(dimension);
    return new Narrowing(units, units, cone);
  }

  private static int bits(List<IntVector> vectors) {
    return vectors.stream().mapToInt(IntVector::bitLength).max().orElse(0);
  }

  public IntVector point(IntVector old) {
    return old.valuesOf(forms);
  }

  public IntVector form(IntVector old) {
    return old.valuesOf(basis);
  }

  public IntVector oldPoint(IntVector point) {
    return point.combination(basis, basis.size());
  }
}
