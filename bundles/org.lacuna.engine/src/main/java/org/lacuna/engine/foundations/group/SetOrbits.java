package org.lacuna.engine.foundations.group;

import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.SetTable;

/**
 * Lists orbits of sets down a stabiliser chain. An orbit falls into orbits of the next stabiliser,
 * one for each coset at most. So a set costs little more than one image, where a search by
 * generators takes one for each generator. That pays for the larger tables only if many sets are
 * listed.
 */
public final class SetOrbits {
  /** The elements other than 1 that stand for the cosets, level by level. */
  private final SetAction cosets;

  /** Where each level's elements start, and where the last ones end. */
  private final int[] starts;

  /** For the group at a level of a chain. */
  public SetOrbits(StabilizerChain chain, int from) {
    List<Permutation> elements = new ArrayList<>();
    List<Integer> bounds = new ArrayList<>(List.of(0));
    for (int level = from; level < chain.length(); level++) {
      List<Integer> orbit = chain.orbit(level);
      for (int point : orbit.subList(1, orbit.size())) {
        elements.add(chain.toBase(level, point));
      }
      if (orbit.size() > 1) {
        bounds.add(elements.size());
      }
    }
    this.cosets = new SetAction(elements, chain.degree());
    this.starts = bounds.stream().mapToInt(bound -> bound).toArray();
  }

  /** Adds the orbit of a set to a table of whole orbits. */
  public void addOrbit(long[] set, SetTable table, Run run) {
    if (table.add(set)) {
      complete(table.size() - 1, 0, table, new long[2], run);
    }
  }

  /** Adds the rest of a new member's orbit under a level, the smallest stabiliser first. */
  private void complete(int member, int level, SetTable table, long[] buffer, Run run) {
    if ((member & 1023) == 1023) {
      run.poll();
    }
    for (int below = starts.length - 1; below > level; below--) {
      for (int coset = starts[below - 1]; coset < starts[below]; coset++) {
        if (table.add(cosets.image(coset, table.sets(), member, buffer))) {
          complete(table.size() - 1, below, table, buffer, run);
        }
      }
    }
  }
}
