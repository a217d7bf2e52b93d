package org.lacuna.engine.cones.pyramid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.SetAction;
import org.lacuna.engine.foundations.group.SetImages;
import org.lacuna.engine.foundations.group.StabilizerChain;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;
import org.lacuna.engine.foundations.sets.SetTable;

class CoresTest {
  /** Cells of a 2×2×2×3 table, by their two-way margins, with the symmetries of the last axis. */
  private static Cone table(Random random) {
    List<IntVector> cells = new ArrayList<>();
    int absent = random.nextInt(12);
    for (int cell = 0; cell < 24; cell++) {
      int[] levels = {cell / 12, cell / 6 % 2, cell / 3 % 2, cell % 3};
      long[] margins = new long[96];
      for (int a = 0; a < 4; a++) {
        for (int b = 0; b < a; b++) {
          margins[16 * (a * (a - 1) / 2 + b) + 4 * levels[a] + levels[b]] = 1;
        }
      }
      if (cell / 3 != absent) {
        cells.add(IntVector.of(margins));
      }
    }
    return Cone.inOwnLattice(
        96,
        cells,
        Permutation.symmetric(3).stream()
            .map(p -> Permutation.of(cells.size(), c -> c - c % 3 + p.apply(c % 3)))
            .toList());
  }

  @Test
  void coresSaveSimplicesAndChangeNoBasis() {
    Random random = new Random(1);
    long with = 0;
    long without = 0;
    for (int i = 0; i < 60; i++) {
      Cone cone = i % 6 == 0 ? table(random) : RandomCones.medium(random);
      HilbertBasis whole =
          RandomCones.basis(
              cone, Algorithm.COMBINED, Tuning.DEFAULT.without(Tuning.Shortcut.CORES), 1);
      HilbertBasis cut =
          RandomCones.basis(
              cone, Algorithm.COMBINED, Tuning.DEFAULT.withSymmetryFrom(i % 2 * 300), 1 + i % 4);
      assertEquals(whole.orbits(), cut.orbits(), cone.toString());
      with += cut.effort().simplices();
      without += whole.effort().simplices();
    }
    assertTrue(with < without, with + " of " + without);
  }

  @Test
  void theChosenImageOfASetIsInItsOrbit() {
    Random random = new Random(2);
    for (int i = 0; i < 100; i++) {
      int degree = 3 + random.nextInt(9);
      List<Permutation> group =
          Stream.generate(() -> RandomCones.permutation(random, degree))
              .map(p -> p.after(p))
              .limit(1 + i % 2)
              .toList();
      SetImages images =
          new SetImages(
              new StabilizerChain(
                  group, degree, IntStream.range(0, degree).toArray(), Run.quiet()));
      long[] set = {random.nextInt(1 << degree), 0};
      SetTable orbit = new SetTable(2);
      new SetAction(group, degree).addOrbit(set, orbit, Run.quiet());
      assertTrue(orbit.contains(images.imageOf(set)));
    }
  }
}
