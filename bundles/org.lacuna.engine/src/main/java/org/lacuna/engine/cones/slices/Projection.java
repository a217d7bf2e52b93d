package org.lacuna.engine.cones.slices;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

/**
 * A graded cone's shadow on its first coordinates, with those of its inequalities that have turned
 * up so far.
 */
final class Projection {
  private final List<IntVector> generators;
  private final Run run;

  /**
   * Forms that are negative on the last unit vector, and so bound that coordinate above; and the
   * positive ones.
   */
  private final List<IntVector> upper = new ArrayList<>();

  private final List<IntVector> lower = new ArrayList<>();
  private @Nullable Membership membership;

  /** The first coordinate is positive on every generator. */
  Projection(List<IntVector> whole, int length, Run run) {
    this.generators = whole.stream().map(g -> g.slice(0, length)).distinct().toList();
    this.run = run;
    int last = length - 1;
    Comparator<IntVector> slope =
        (a, b) -> a.get(last).multiply(b.get(0)).compareTo(b.get(last).multiply(a.get(0)));
    IntVector steepest = Collections.max(generators, slope);
    IntVector flattest = Collections.min(generators, slope);
    IntVector first = IntVector.unit(length, 0);
    IntVector end = IntVector.unit(length, last);
    upper.add(first.combine(steepest.get(last), end, steepest.get(0).negate()));
    lower.add(first.combine(flattest.get(last).negate(), end, flattest.get(0)));
  }

  /**
   * The greatest (side 1) or least (side -1) whole number that extends a start to a point of the
   * shadow, or null if there is none.
   *
   * @param inside a number that is known to do so, if any is
   */
  @Nullable BigInteger end(IntVector start, int side, @Nullable BigInteger inside) {
    while (true) {
      BigInteger value = bound(start, side, inside);
      if (value.equals(inside)) {
        return value;
      }
      if (inside == null && value.compareTo(bound(start, -side, null)) * side < 0) {
        return null;
      }
      if (membership == null) {
        membership = Membership.of(generators, start.size() + 1, run);
      }
      IntVector cut = membership.separate(start.concat(IntVector.of(List.of(value))));
      if (cut == null) {
        return value;
      }
      if (cut.signum(start.size()) == 0) {
        return null;
      }
      (cut.signum(start.size()) < 0 ? upper : lower).add(cut);
    }
  }

  /**
   * The bound that the known forms give. The form that meets a known point moves forward, since it
   * will again.
   */
  private BigInteger bound(IntVector start, int side, @Nullable BigInteger inside) {
    List<IntVector> forms = side > 0 ? upper : lower;
    BigInteger least = null;
    for (int f = 0; f < forms.size(); f++) {
      BigInteger step = forms.get(f).get(start.size()).abs();
      BigInteger room = forms.get(f).dot(0, start);
      if (!step.equals(BigInteger.ONE)) {
        room = room.subtract(room.mod(step)).divide(step);
      }
      least = least == null ? room : least.min(room);
      if ((side > 0 ? room : room.negate()).equals(inside)) {
        Collections.swap(forms, f, f / 2);
        break;
      }
    }
    return side > 0 ? Objects.requireNonNull(least) : Objects.requireNonNull(least).negate();
  }
}
