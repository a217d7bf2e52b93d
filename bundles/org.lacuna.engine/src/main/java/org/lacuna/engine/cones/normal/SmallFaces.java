package org.lacuna.engine.cones.normal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.FaceChain;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

/**
 * Small faces to look for holes in, since a face's holes are the cone's.
 *
 * <p>A coordinate that is nonnegative on the cone vanishes on a face. Setting the one with the
 * fewest generators to zero, again and again, peels the cone down through a chain of faces.
 * Whenever the next coordinate has more generators than the last, something has been peeled off
 * whole, such as a table's slice, and the face is a well-shaped one.
 */
final class SmallFaces {
  private static final int MAX_GENERATORS = 130;

  private SmallFaces() {}

  /** The well-shaped proper faces, from the smallest up. Each is made when it is asked for. */
  static List<Supplier<Cone>> of(LatticeCoordinates coordinates, Run run) {
    PointedCone cone = coordinates.cone();
    List<BitSet> supports = new ArrayList<>();
    for (IntVector coordinate :
        IntVector.transpose(
            cone.generators().stream().map(coordinates::toUser).toList(),
            coordinates.source().ambient())) {
      BitSet support = new BitSet();
      IntStream.range(0, cone.size()).filter(g -> coordinate.signum(g) != 0).forEach(support::set);
      if (coordinate.isNonnegative() && !support.isEmpty()) {
        supports.add(support);
      }
    }
    Deque<Integer> peeled = new ArrayDeque<>();
    Deque<Integer> sizes = new ArrayDeque<>();
    for (int last = Integer.MAX_VALUE; !supports.isEmpty() && coordinates.lines().rank() == 0; ) {
      run.poll();
      BitSet fewest =
          (BitSet) Collections.min(supports, Comparator.comparingInt(BitSet::cardinality)).clone();
      int size = cone.size() - peeled.size();
      if (fewest.cardinality() > last && size <= MAX_GENERATORS) {
        sizes.addFirst(size);
      }
      last = fewest.cardinality();
      fewest.stream().forEach(peeled::addFirst);
      supports.forEach(support -> support.andNot(fewest));
      supports.removeIf(BitSet::isEmpty);
    }
    if (sizes.isEmpty()) {
      return List.of();
    }
    Set<Integer> gone = Set.copyOf(peeled);
    FaceChain chain =
        new FaceChain(
            cone,
            IntStream.concat(
                    IntStream.range(0, cone.size()).filter(g -> !gone.contains(g)),
                    peeled.stream().mapToInt(g -> g))
                .limit(sizes.getLast())
                .toArray(),
            run);
    return sizes.stream().<Supplier<Cone>>map(size -> () -> chain.face(size)).toList();
  }
}
