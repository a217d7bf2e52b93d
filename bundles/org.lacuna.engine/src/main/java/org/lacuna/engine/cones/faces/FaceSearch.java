package org.lacuna.engine.cones.faces;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;

/**
 * The faces of a pointed cone in orbits, from the cone down. Each orbit has a facet of some
 * representative above it.
 */
public final class FaceSearch {
  private FaceSearch() {}

  /** Down to a dimension, the largest first. */
  public static List<FaceOrbit> of(PointedCone cone, int lowest, Run run) {
    Incidence incidence = Incidence.of(cone, run);
    if (!incidence.hasGroup() && !cone.symmetries().isEmpty()) {
      throw new LimitException(
          "faces are put into orbits up to the limit of 4,096 generators or facets, whichever are fewer",
          LimitException.Relief.NO_SYMMETRY);
    }
    int words = incidence.whole().length;
    List<FaceOrbit> layer =
        List.of(new FaceOrbit(cone.dimension(), BigInteger.ONE, BitSet.valueOf(incidence.whole())));
    List<FaceOrbit> all = new ArrayList<>(layer);
    run.progress().phase("Descending through the faces");
    for (int dimension = cone.dimension() - 1; dimension >= Math.max(0, lowest); dimension--) {
      int own = dimension;
      List<FaceOrbit> above = layer;
      Set<BitSet> seen = ConcurrentHashMap.newKeySet();
      Set<FaceOrbit> found = ConcurrentHashMap.newKeySet();
      run.forEach(
          above.size(),
          o -> {
            List<long[]> parts =
                incidence.below(Arrays.copyOf(above.get(o).generators().toLongArray(), words));
            run.forEach(
                parts.size(),
                above.size() < run.threads(),
                p -> {
                  if (seen.add(incidence.key(parts.get(p)))) {
                    found.add(incidence.orbitOf(parts.get(p), own, run));
                  }
                });
          });
      layer =
          found.stream()
              .sorted(
                  Comparator.comparing(
                      orbit -> orbit.generators().stream().toArray(), Arrays::compare))
              .toList();
      all.addAll(layer);
      run.progress()
          .advance(
              (long) cone.dimension() - dimension, (long) cone.dimension() - Math.max(0, lowest));
    }
    return all;
  }
}
