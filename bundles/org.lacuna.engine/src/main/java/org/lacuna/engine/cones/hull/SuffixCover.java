package org.lacuna.engine.cones.hull;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.group.SetAction;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetTable;
import org.lacuna.engine.foundations.sets.SubsetIndex;

/**
 * The covering test: whether symmetry makes the search of a pyramid needless.
 *
 * <p>Before step k, the cone C on the earlier generators is done: an image of each of its basis
 * elements has been found. Then so is every image σ(C). Let X be the generators from k on, which C
 * lacks; σ(C) lacks exactly σ(X). So a pyramid that uses no generator of some σ(X) lies in σ(C),
 * and is <em>covered</em>. The invariant is that each cone placed so far is done, up to symmetry.
 *
 * <p>For example, at the last step of a table X is one cell, and every cell is an image of it. A
 * pyramid that lacks any cell at all is covered.
 *
 * <p>The images of X are listed once, as sets, so the test is a search for a subset. Past a cap
 * only some are listed, which loses time and nothing else.
 */
public final class SuffixCover implements Serializable {
  private static final long serialVersionUID = 1L;

  private final SubsetIndex images;
  private final long[] completers;
  private final boolean whole;

  public SuffixCover(SetAction group, int size, int step, int cap, Run run) {
    SetTable table = new SetTable(Bits.words(size));
    group.addOrbit(Bits.range(size, step, size), table, cap, (parent, generator) -> {}, run);
    this.whole = table.size() <= cap;
    this.images = new SubsetIndex(table.sets(), size);
    long[] later = Bits.range(size, step + 1, size);
    this.completers =
        Bits.of(
            size,
            IntStream.rangeClosed(0, step)
                .filter(g -> table.contains(Bits.with(later, g)))
                .toArray());
  }

  public boolean covers(long[] lacking) {
    return images.hasMemberInside(lacking);
  }

  /** The generators that make an image of X together with the generators after k. */
  long[] completers() {
    return completers.clone();
  }

  /** Whether every image is listed. */
  boolean isWhole() {
    return whole;
  }
}
