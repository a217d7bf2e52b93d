package org.lacuna.engine.cones.partitions;

import java.io.Serializable;
import org.lacuna.engine.cones.hull.OrbitStep;
import org.lacuna.engine.cones.hull.PairSearch;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.SetList;

/**
 * The partitions of a hull before a step. A <em>slab</em> is as many of them as one index holds.
 */
public record Partitions(FacetFolder folder, int step, int count, int words)
    implements Serializable {
  /** What an index takes for each facet, besides its set. */
  private static final int INDEX_BYTES = 28;

  private static final long MOST_WORDS = 1L << 30;

  public long facets() {
    long facets = 0;
    for (int i = 0; i < count; i++) {
      try (SetFile file = folder.partition(step, i, count)) {
        facets += file.tally();
      }
    }
    return facets;
  }

  /** How many slabs it takes for an index to fill at most half of so much memory. */
  public int slabs(long memory) {
    long most = Math.min(memory / 2 / (Long.BYTES * words + INDEX_BYTES), MOST_WORDS / words);
    return (int) Math.min(count, 1 + withSign(0, count) / (most + 1));
  }

  private long withSign(int from, int to) {
    long size = 0;
    for (int i = from; i < to; i++) {
      try (SetFile file = folder.partition(step, i, count)) {
        size += file.size(FacetFolder.NEGATIVE, FacetFolder.POSITIVE + 1);
      }
    }
    return size / words;
  }

  SetList representatives(int index, Run run) {
    SetList sets = new SetList(words, 0);
    read(index, index + 1, FacetFolder.REPRESENTATIVES, sets, run);
    return sets;
  }

  /** The search for neighbours in one of so many slabs. */
  PairSearch search(int slab, int slabs, OrbitStep placing, Run run) {
    int from = slab * count / slabs;
    int to = (slab + 1) * count / slabs;
    SetList facets = new SetList(words, (int) Math.min(Integer.MAX_VALUE, withSign(from, to)));
    read(from, to, FacetFolder.NEGATIVE, facets, run);
    int negative = facets.size();
    read(from, to, FacetFolder.POSITIVE, facets, run);
    return placing.among(facets, negative, run);
  }

  private void read(int from, int to, int section, SetList into, Run run) {
    for (int i = from; i < to; i++) {
      try (SetFile file = folder.partition(step, i, count)) {
        file.read(section, section + 1, into, run);
      }
    }
  }
}
