package org.lacuna.engine.cones.cone;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.PrefixStabilizers;
import org.lacuna.engine.foundations.group.StabilizerChain;
import org.lacuna.engine.foundations.run.Run;

/**
 * Faces that are the first so many generators in one order, each as a cone with its own symmetry.
 */
public final class FaceChain {
  private final PointedCone cone;
  private final int[] order;
  private final PrefixStabilizers stabilizers;

  /** The order starts with the given generators. */
  public FaceChain(PointedCone cone, int[] first, Run run) {
    this.cone = cone;
    this.order =
        IntStream.concat(Arrays.stream(first), Arrays.stream(cone.tableau().basis()))
            .distinct()
            .toArray();
    this.stabilizers =
        new PrefixStabilizers(new StabilizerChain(cone.symmetries(), cone.size(), order, run));
  }

  /** The cone on the first generators, in the lattice points of their span. */
  public Cone face(int size) {
    int[] place = new int[cone.size()];
    for (int i = 0; i < size; i++) {
      place[order[i]] = i;
    }
    return Cone.inIntegerLattice(
        cone.dimension(),
        Arrays.stream(order, 0, size).mapToObj(cone.generators()::get).toList(),
        stabilizers.of(size).stream()
            .map(p -> Permutation.of(size, i -> place[p.apply(order[i])]))
            .toList());
  }
}
