package org.lacuna.engine.placing;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.group.Permutation;
import org.lacuna.engine.run.Run;

/** Chooses the order in which generators are placed. */
public final class InsertionOrder {
  private InsertionOrder() {}

  /** The cone with its generators reordered so that the first d are independent. */
  public static PointedCone apply(PointedCone cone, Tuning tuning, Run run) {
    Set<Integer> order = new LinkedHashSet<>();

    Arrays.stream(cone.tableau().basis()).sorted().forEach(order::add);
    IntStream.range(0, cone.size()).forEach(order::add);
    return cone.reordered(Permutation.of(order.stream().mapToInt(g -> g).toArray()));
  }
}
