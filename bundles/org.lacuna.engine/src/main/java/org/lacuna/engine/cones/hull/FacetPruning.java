package org.lacuna.engine.cones.hull;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.group.SetAction;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetList;
import org.lacuna.engine.foundations.sets.SetTable;

/**
 * Tells which facets are worth keeping after a step.
 *
 * <p>Write off(f) for the placed generators that are not on facet f. Each later facet is an old one
 * or a combination of two, and the generators off a combination are those off either. So off only
 * grows along the descendants of f, and a pyramid over one of them at step j lacks off(f) and all
 * generators after j. If that much already passes the {@link SuffixCover} of step j, then f is of
 * no use at j. A facet is <em>live</em> at the steps where that fails, and <em>dead</em> if there
 * is none. The invariant is that the hull holds every live facet.
 *
 * <p>For example, where a table is placed slice by slice, a facet that misses a whole slice lacks
 * an image of every suffix of the last slice. It is dead once only that slice is left.
 *
 * <p>One facet stands for its orbit under the step's group H, so the question is put for each image
 * of each later suffix under H.
 */
final class FacetPruning implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The answer of {@link #firstLiveStep} for a facet that may go. */
  static final int DEAD = -1;

  private final List<SuffixCover> covers;
  private final int offset;
  private final SetList suffixes;
  private final SetList completers;
  private final int[] start;

  private FacetPruning(List<SuffixCover> covers, int offset, int size) {
    this.covers = covers;
    this.offset = offset;
    this.suffixes = new SetList(Bits.words(size), size);
    this.completers = new SetList(Bits.words(size), size);
    this.start = new int[size + 1];
  }

  /**
   * The test after a step, or null if it would take more than {@code cap} images.
   *
   * @param covers the cover of step {@code offset + i} at index i
   */
  static @Nullable FacetPruning after(
      int step, SetAction group, List<SuffixCover> covers, int offset, int cap, Run run) {
    int size = offset + covers.size();
    FacetPruning pruning = new FacetPruning(covers, offset, size);
    SetList completers = pruning.completers;
    long[] buffer = new long[2];
    for (int later = step + 1; later < size; later++) {
      int first = completers.size();
      completers.add(covers.get(later - offset).completers());
      SetTable images = new SetTable(Bits.words(size));
      group.addOrbit(
          Bits.range(size, later + 1, size),
          images,
          cap,
          (parent, generator) ->
              completers.add(group.image(generator, completers, first + parent, buffer)),
          run);
      pruning.suffixes.addAll(images.sets());
      pruning.start[later + 1] = completers.size();
      if (completers.size() > cap) {
        return null;
      }
    }
    return pruning;
  }

  /** Whether every dead facet is found to be dead, which takes whole covers. */
  boolean isExact() {
    return covers.stream().allMatch(SuffixCover::isWhole);
  }

  /** The first step from {@code from} on at which a descendant of the facet may be uncovered. */
  int firstLiveStep(long[] off, int from) {
    for (int step = from; step < start.length - 1; step++) {
      SuffixCover cover = covers.get(step - offset);
      int tests = 0;
      for (int i = start[step]; i < start[step + 1]; i++) {
        if (completers.meets(i, off)) {
          continue;
        }
        if (!cover.covers(Bits.union(off, suffixes.get(i)))) {
          return step;
        }
        // What covers a step with no help covers all later ones, whose suffixes are smaller.
        if (++tests == 2 && cover.covers(off)) {
          return DEAD;
        }
      }
    }
    return DEAD;
  }
}
