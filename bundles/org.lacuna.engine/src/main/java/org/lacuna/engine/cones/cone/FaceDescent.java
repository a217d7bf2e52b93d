package org.lacuna.engine.cones.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;

/**
 * Weights in a pointed cone whose inequalities are known, as in the proof of Carathéodory's
 * theorem: take from a point as much as it allows of a generator of its least face. What is left
 * lies in a smaller face.
 */
final class FaceDescent {
  private final List<IntVector> columns;
  private final List<IntVector> heights = new ArrayList<>();
  private final BitSet[] off;
  private final BitSet usable = new BitSet();

  FaceDescent(Cone cone) {
    this.columns = IntVector.transpose(cone.inequalities(), cone.ambient());
    this.off = new BitSet[cone.inequalities().size()];
    Arrays.setAll(off, f -> new BitSet());
    for (IntVector generator : cone.generators()) {
      IntVector values = generator.combination(columns, off.length);
      for (int f = 0; f < off.length; f++) {
        off[f].set(heights.size(), values.signum(f) > 0);
      }
      usable.set(heights.size(), !values.isZero());
      heights.add(values);
    }
  }

  RationalVector weights(IntVector point) {
    BitSet face = (BitSet) usable.clone();
    int[] taken = new int[point.size()];
    int count = 0;
    // The heights of what is left, the weights so far, and their common denominator.
    IntVector state =
        point
            .combination(columns, off.length)
            .concat(IntVector.unit(taken.length + 1, taken.length));
    for (; state.leadingIndex() < off.length; count++) {
      for (int f = 0; f < off.length; f++) {
        if (state.signum(f) == 0) {
          face.andNot(off[f]);
        }
      }
      taken[count] = face.nextSetBit(0);
      IntVector step = heights.get(taken[count]);
      state =
          state.eliminate(
              step.concat(IntVector.unit(taken.length + 1, count).negate()), tightest(state, step));
    }
    return new RationalVector(
            state.slice(off.length, off.length + count), state.get(state.size() - 1))
        .spread(heights.size(), taken);
  }

  private static int tightest(IntVector left, IntVector step) {
    int best = step.leadingIndex();
    for (int f = best + 1; f < step.size(); f++) {
      if (step.signum(f) > 0
          && left.get(f).multiply(step.get(best)).compareTo(left.get(best).multiply(step.get(f)))
              < 0) {
        best = f;
      }
    }
    return best;
  }
}
