package org.lacuna.engine.cones.faces;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.constraints.Intersection;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;

/**
 * Faces in orbits, against all intersections of facets and the closure of each under the
 * symmetries.
 */
class FaceSearchTest {
  private static Set<BitSet> orbit(BitSet face, PointedCone cone) {
    Set<BitSet> orbit = new HashSet<>(List.of(face));
    for (Deque<BitSet> open = new ArrayDeque<>(orbit); !open.isEmpty(); ) {
      BitSet next = open.pop();
      for (Permutation symmetry : cone.symmetries()) {
        BitSet image = new BitSet();
        next.stream().forEach(g -> image.set(symmetry.apply(g)));
        if (orbit.add(image)) {
          open.add(image);
        }
      }
    }
    return orbit;
  }

  private static Set<BitSet> allFaces(PointedCone cone, Run run) {
    BitSet whole = new BitSet();
    whole.set(0, cone.size());
    Set<BitSet> faces = new HashSet<>(List.of(whole));
    for (IntVector form : Intersection.facets(cone.generators(), cone.dimension(), run)) {
      for (BitSet face : List.copyOf(faces)) {
        BitSet cut = new BitSet();
        face.stream()
            .filter(g -> form.dot(cone.generators().get(g)).signum() == 0)
            .forEach(cut::set);
        faces.add(cut);
      }
    }
    return faces;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void theOrbitsPartitionTheFaces(int threads) {
    Random random = new Random(threads);
    List<Cone> cones =
        new ArrayList<>(
            List.of(
                Cone.inIntegerLattice(2, List.of(), List.of()),
                Cone.inIntegerLattice(1, List.of(IntVector.of(2)), List.of())));
    for (int round = 0; round < 80; round++) {
      cones.add(round % 16 == 0 ? RandomCones.medium(random) : RandomCones.small(random));
    }
    try (Run run = new Run(threads, Progress.NONE)) {
      for (Cone given : cones) {
        PointedCone cone = new LatticeCoordinates(given, run).cone();
        Set<BitSet> left = allFaces(cone, run);
        for (FaceOrbit found : FaceSearch.of(cone, 0, run)) {
          Set<BitSet> members = orbit(found.generators(), cone);
          assertEquals(BigInteger.valueOf(members.size()), found.size());
          assertEquals(
              Lattice.spannedBy(
                      found.generators().stream().mapToObj(cone.generators()::get).toList(),
                      cone.dimension())
                  .rank(),
              found.dimension());
          members.forEach(member -> assertTrue(left.remove(member), given.toString()));
        }
        assertEquals(Set.of(), left);
      }
    }
  }
}
