package org.lacuna.engine.cones.placing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.FullGroup;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.Distributor;
import org.lacuna.engine.foundations.run.Memory;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

class WideningTest {
  @TempDir Path folder;

  /** Starts from a state if it has one, and keeps the states that it is offered. */
  private record Kept(Optional<PlacingState> load, List<PlacingState> states, Path facets, int most)
      implements Checkpoints {
    @Override
    public void offer(Supplier<PlacingState> state) {
      states.add(state.get());
      if (states.size() == most) {
        throw new CancelledException();
      }
    }

    @Override
    public Optional<Path> facetFolder() {
      return Optional.of(facets);
    }
  }

  private static HilbertBasis basis(Cone cone, Kept kept, int threads, double share) {
    try (Run run = new Run(threads, Memory.wholeHeap(), Progress.NONE, Distributor.LOCAL, share)) {
      return RandomCones.basis(
          cone, Algorithm.COMBINED, Tuning.DEFAULT.withSymmetryFrom(0), kept, run);
    }
  }

  private static Cone underSome(Cone cone, int chosen) {
    List<Permutation> some = new ArrayList<>();
    for (int i = 0; i < cone.symmetries().size(); i++) {
      if ((chosen >> i & 1) == 1) {
        some.add(cone.symmetries().get(i));
      }
    }
    return new Cone(cone.ambient(), cone.generators(), cone.lattice(), some);
  }

  @Test
  void aStateOfAnyGroupResumesUnderAnyOther() {
    Random random = new Random(24);
    int resumed = 0;
    for (int i = 0; i < 150; i++) {
      Cone cone = i % 5 == 0 ? RandomCones.small(random) : RandomCones.medium(random);
      double share = i % 3 == 0 ? 0 : 1;
      Kept first =
          new Kept(
              Optional.empty(),
              new ArrayList<>(),
              folder.resolve("facets" + i),
              1 + random.nextInt(share == 0 ? 60 : 14));
      try {
        basis(underSome(cone, 1 + random.nextInt(3) + 4 * (i % 2)), first, 1, share);
      } catch (CancelledException e) {
        Cone other = underSome(cone, random.nextInt(4));
        PlacingState last = first.states().get(first.most() - 1).withUnknownGroup();
        Kept second = new Kept(Optional.of(last), new ArrayList<>(), first.facets(), -1);
        assertEquals(
            RandomCones.basis(other).orbits(), basis(other, second, 1 + i % 2, share).orbits());
        resumed++;
      }
    }
    assertTrue(resumed > 80, resumed + " runs were stopped");
  }

  /** The twin tries every permutation. The lattices are such that many linear maps break them. */
  @Test
  void theFullGroupHasEverySymmetryThatKeepsTheForm() {
    Random random = new Random(25);
    for (int i = 0; i < 60; i++) {
      Cone source = RandomCones.small(random);
      PointedCone cone = new LatticeCoordinates(source.withoutSymmetry(), Run.quiet()).cone();
      if (cone.size() > 6) {
        continue;
      }
      IntVector form =
          i % 2 == 0 ? IntVector.zero(cone.dimension()) : IntVector.unit(cone.dimension(), 0);
      IntVector degrees = form.valuesOf(cone.generators());
      Set<Permutation> all = new HashSet<>(List.of(Permutation.identity(cone.size())));
      for (Deque<Permutation> open = new ArrayDeque<>(all); !open.isEmpty(); ) {
        Permutation known = open.pop();
        Permutation.symmetric(cone.size()).stream()
            .map(known::after)
            .filter(all::add)
            .forEach(open::push);
      }
      all.removeIf(p -> !cone.isSymmetry(p) || !p.pull(degrees).equals(degrees));
      List<Permutation> found = FullGroup.of(cone, form, Run.quiet());
      assertTrue(all.containsAll(found));
      assertEquals(
          all.size(),
          new PointedCone(cone.dimension(), cone.generators(), found)
              .group(Run.quiet())
              .order()
              .intValue());
    }
  }
}
