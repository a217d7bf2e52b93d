package org.lacuna.engine.cones.hull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * The live facets that one orbit gives in a step: its own images where they stay, and their
 * combinations with neighbours on the other side of the step's generator.
 *
 * @param side the sign of the facets that look for neighbours, or {@link #BOTH}
 */
record Descendants(int step, StepSymmetry symmetry, @Nullable FacetPruning pruning, int side)
    implements Serializable {
  /** Both sides search, and each pair falls to its smaller facet. */
  static final int BOTH = 0;

  /** The function gives, for each facet of the search, a step before which it is not live. */
  List<FacetOrbits.Seed> of(
      FacetOrbits.Representative representative,
      long[] off,
      PairSearch pairs,
      IntUnaryOperator liveFrom,
      Run run) {
    PairSearch.Around around = pairs.around(off);
    List<FacetOrbits.Seed> seeds = new ArrayList<>(1);
    for (int m = 0; m < symmetry.transporters().size(); m++) {
      Transporter transporter = symmetry.transporters().get(m);
      int sign = representative.values().signum(transporter.target());
      if (sign < 0 && side > 0) {
        continue;
      }
      long[] moved = transporter.apply(off);
      boolean stillLive = symmetry.isTrivial() && representative.liveFrom() > step;
      int live = stillLive ? representative.liveFrom() : firstLiveStep(moved, 0);
      if (live == FacetPruning.DEAD) {
        continue;
      }
      FacetOrbits.Seed image = new FacetOrbits.Seed(moved, live, representative.member(), -1, m);
      if (sign == 0) {
        seeds.add(image);
      } else if (sign > 0) {
        long[] longer = Bits.with(moved, step);
        int later = firstLiveStep(longer, live);
        if (later != FacetPruning.DEAD) {
          seeds.add(new FacetOrbits.Seed(longer, later, representative.member(), -1, m));
        }
      }
      if (sign != 0 && (side == BOTH || side == sign)) {
        combine(image, sign, around, liveFrom, seeds, run);
      }
    }
    return seeds;
  }

  /**
   * Adds the live combinations of a representative's image with its neighbours of the other sign.
   */
  private void combine(
      FacetOrbits.Seed image,
      int sign,
      PairSearch.Around around,
      IntUnaryOperator liveFrom,
      List<FacetOrbits.Seed> seeds,
      Run run) {
    Transporter transporter = symmetry.transporters().get(image.transporter());
    // Of two facets of one size, the negative one searches.
    int largest = side == BOTH ? Bits.size(image.off()) - (sign > 0 ? 1 : 0) : step;
    around.neighbours(
        transporter,
        -sign,
        largest,
        partner -> {
          long[] union = Bits.union(image.off(), around.off(partner));
          int from = symmetry.isTrivial() ? liveFrom.applyAsInt(partner) : 0;
          int live = firstLiveStep(union, Math.max(image.liveFrom(), from));
          if (live != FacetPruning.DEAD) {
            seeds.add(
                new FacetOrbits.Seed(union, live, image.member(), partner, image.transporter()));
          }
        },
        run);
  }

  private int firstLiveStep(long[] off, int from) {
    return pruning == null ? 0 : pruning.firstLiveStep(off, Math.max(from, step + 1));
  }
}
