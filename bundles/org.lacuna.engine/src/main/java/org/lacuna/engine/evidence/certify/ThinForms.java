package org.lacuna.engine.evidence.certify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.cones.cone.LinealitySplit;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.cones.cone.Narrowing;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.ReducedBasis;
import org.lacuna.engine.foundations.run.Run;

/**
 * The forms to split on, for a cone whose own coordinates are no guide. The summands of a point x
 * lie in a body that may be thin in some direction, and a form that varies little on it leaves few
 * cases (Lenstra). That body is roughly spanned by the generators, each as often as x holds it.
 */
final class ThinForms {
  /** The precision of those shares, beyond the size of the smallest. */
  private static final int SPARE_BITS = 20;

  /** Coordinates on the cone's span, modulo its lines. */
  private final List<IntVector> projection;

  private final Narrowing narrow;
  private final IntVector grading;
  private final Run run;

  /** The generators are in lattice coordinates, and the pointing is theirs. */
  ThinForms(List<IntVector> generators, int dimension, LinealitySplit pointing, Run run) {
    List<IntVector> images =
        generators.stream().map(g -> g.valuesOf(pointing.projection())).toList();
    int length = pointing.projection().size();
    Lattice span = Lattice.spannedBy(images, length).saturation();
    this.projection =
        Lattice.rightInverse(span.basis(), length).stream()
            .map(form -> form.combination(pointing.projection(), dimension))
            .toList();
    List<IntVector> pointed =
        images.stream().map(span::coordinates).filter(g -> !g.isZero()).distinct().toList();
    this.narrow = Narrowing.of(new PointedCone(span.rank(), pointed, List.of()), run);
    this.grading = narrow.form(pointing.positive().valuesOf(span.basis()));
    this.run = run;
  }

  /**
   * A basis of the forms on the span that vanish on the lines, the thinnest first. All is in
   * lattice coordinates.
   */
  List<IntVector> at(IntVector point) {
    PointedCone cone = narrow.cone();
    IntVector x = narrow.point(point.valuesOf(projection));
    Membership membership = cone.membership(run);
    List<IntVector> shares = new ArrayList<>();
    int bits = 0;
    for (IntVector generator : cone.generators()) {
      IntVector share = share(x, generator, membership);
      shares.add(share);
      bits =
          Math.max(
              bits, share.signum(0) == 0 ? 0 : share.get(1).bitLength() - share.get(0).bitLength());
    }
    int shift = bits + SPARE_BITS;
    IntVector scales =
        IntVector.of(
            cone.size(), g -> shares.get(g).get(0).shiftLeft(shift).divide(shares.get(g).get(1)));
    List<IntVector> rows = new ArrayList<>();
    for (IntVector values : IntVector.transpose(cone.generators(), cone.dimension())) {
      rows.add(
          IntVector.of(cone.size(), g -> values.get(g).multiply(scales.get(g)))
              .concat(IntVector.unit(cone.dimension(), rows.size())));
    }
    List<IntVector> forms = new ArrayList<>();
    for (IntVector row : new ReducedBasis(rows, run::poll).vectors()) {
      forms.add(
          row.slice(cone.size(), row.size())
              .combination(narrow.forms(), cone.dimension())
              .combination(projection, point.size()));
    }
    return forms;
  }

  /** The greatest t with x - t·g in the cone, as its numerator and denominator. */
  private IntVector share(IntVector x, IntVector generator, Membership membership) {
    IntVector form = grading;
    while (true) {
      BigInteger above = form.dot(x);
      BigInteger below = form.dot(generator);
      IntVector cut = membership.separate(x.combine(below, generator, above.negate()));
      if (cut == null) {
        return IntVector.of(List.of(above, below));
      }
      form = cut;
    }
  }
}
