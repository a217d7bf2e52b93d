package org.lacuna.engine.cones.hull;

import java.io.Serializable;
import java.util.List;
import org.lacuna.engine.foundations.group.Permutation;

/**
 * What a hull is before a step, apart from its facets.
 *
 * @param step the generator to be placed next
 * @param symmetrySince the step from which the cone's group has been in use, or -1
 * @param pruned whether facets may have been dropped
 * @param group generators of the group that the facets are closed under
 */
public record Stage(int step, int symmetrySince, boolean pruned, List<Permutation> group)
    implements Serializable {
  public Stage withPruning() {
    return new Stage(step, symmetrySince, true, group);
  }
}
