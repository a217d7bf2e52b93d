package org.lacuna.engine.placing;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.lacuna.engine.group.SetAction;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.sets.Bits;
import org.lacuna.engine.sets.SetTable;
import org.lacuna.engine.sets.SubsetIndex;

/**
 * The covering test of one step k, where X is the set of generators from k on.
 *
 * <p>If the generators that a pyramid lacks contain an image σ(X), the pyramid lies in σ(cone
 * before step k), whose basis elements are already found up to symmetry. The images are listed
 * once, as sets, so interchangeable levels cost nothing. Past a cap only some are listed: covering
 * is a saving, so that loses time and nothing else.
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
