package org.lacuna.engine.cones.hilbert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.BruteForce;
import org.lacuna.engine.Engine;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Tuning;

class HilbertBasisTest {
  private static final Tuning EAGER = Tuning.DEFAULT.withSymmetryFrom(0);

  @Test
  void agreesWithBruteForce() {
    Random random = new Random(1);
    for (int i = 0; i < 250; i++) {
      Cone cone = RandomCones.small(random);
      Set<IntVector> expected =
          new BruteForce(cone.generators()).hilbertBasis(cone.lattice().equals(cone.generators()));
      HilbertBasis basis =
          RandomCones.basis(cone, Algorithm.AUTO, i % 2 == 0 ? EAGER : Tuning.DEFAULT, 1);
      assertEquals(expected, RandomCones.elements(cone, basis), cone.toString());
      assertEquals(cone.generators().containsAll(expected), basis.isNormal());
      for (HilbertBasis.Orbit orbit : basis.orbits()) {
        orbit
            .weights()
            .ifPresent(
                weights -> {
                  assertTrue(weights.numerators().isNonnegative());
                  assertEquals(
                      orbit.representative().times(weights.denominator()),
                      weights.numerators().combination(cone.generators(), cone.ambient()));
                });
      }
    }
  }

  @Test
  void noSavingChangesTheBasis() {
    Random random = new Random(2);
    for (int i = 0; i < 120; i++) {
      Cone cone = RandomCones.medium(random);
      HilbertBasis expected = RandomCones.basis(cone);
      assertEquals(
          RandomCones.elements(cone.withoutSymmetry(), RandomCones.basis(cone.withoutSymmetry())),
          RandomCones.elements(cone, expected),
          cone.toString());
      for (Tuning tuning :
          List.of(
              EAGER,
              EAGER.withImageCap(3),
              EAGER.withImageCap(12),
              Tuning.DEFAULT.withSymmetryFrom(30))) {
        assertEquals(
            expected.orbits(),
            RandomCones.basis(cone, Algorithm.COMBINED, tuning, 1).orbits(),
            tuning + " " + cone);
      }
      for (Tuning.Shortcut shortcut : Tuning.Shortcut.values()) {
        assertEquals(
            expected.orbits(),
            RandomCones.basis(cone, Algorithm.AUTO, EAGER.without(shortcut), 1).orbits(),
            shortcut + " " + cone);
      }
    }
  }

  @Test
  void structureAgreesWithPlacing() {
    Random random = new Random(7);
    Set<String> used = new HashSet<>();
    for (int i = 0; i < 300; i++) {
      Cone part = RandomCones.small(random);
      IntVector zero = IntVector.zero(part.ambient());
      int half = part.generators().size();
      Cone cone =
          i % 4 == 0
              ? Cone.inIntegerLattice(
                  2 * zero.size(),
                  Stream.concat(
                          part.generators().stream().map(g -> g.concat(zero)),
                          part.generators().stream().map(zero::concat))
                      .toList(),
                  List.of(Permutation.of(2 * half, g -> (g + half) % (2 * half))))
              : Cone.inIntegerLattice(
                  5,
                  Stream.generate(() -> IntVector.of(random.longs(5, 0, 2).toArray()))
                      .limit(7)
                      .toList(),
                  List.of());
      HilbertBasis basis = RandomCones.basis(cone);
      assertEquals(
          RandomCones.basis(cone, Algorithm.COMBINED, Tuning.DEFAULT, 1).orbits(),
          basis.orbits(),
          cone.toString());
      basis.effort().structure().ifPresent(text -> used.add(text.substring(0, 10)));
    }
    assertEquals(2, used.size());
  }

  @Test
  void threadsChangeNoOrbitAndWithoutCoresNotEvenTheCounts() {
    Random random = new Random(3);
    for (int i = 0; i < 30; i++) {
      Cone cone = RandomCones.medium(random);
      Tuning whole = EAGER.without(Tuning.Shortcut.CORES);
      HilbertBasis expected = RandomCones.basis(cone, Algorithm.AUTO, whole, 1);
      assertEquals(expected, RandomCones.basis(cone, Algorithm.AUTO, whole, 5));
      assertEquals(expected.orbits(), RandomCones.basis(cone, Algorithm.AUTO, EAGER, 5).orbits());
    }
  }

  @Test
  void hugeEntriesInALargerSpaceGiveTheImageOfTheBasis() {
    Random random = new Random(4);
    for (int i = 0; i < 60; i++) {
      Cone cone = RandomCones.small(random);
      int bits = 20 + random.nextInt(90);
      List<IntVector> forms =
          new ArrayList<>(List.of(IntVector.of(cone.ambient(), c -> new BigInteger(bits, random))));
      for (int r = 0; r < cone.ambient(); r++) {
        int row = r;
        forms.add(
            IntVector.of(
                cone.ambient(),
                c ->
                    c == row
                        ? BigInteger.ONE
                        : c > row ? new BigInteger(bits, random) : BigInteger.ZERO));
      }
      List<IntVector> generators = cone.generators().stream().map(g -> g.valuesOf(forms)).toList();
      Cone image =
          cone.lattice().equals(cone.generators())
              ? Cone.inOwnLattice(forms.size(), generators, cone.symmetries())
              : Cone.inIntegerLattice(forms.size(), generators, cone.symmetries());
      Set<IntVector> expected =
          RandomCones.elements(cone, RandomCones.basis(cone)).stream()
              .map(h -> h.valuesOf(forms))
              .collect(Collectors.toSet());
      assertEquals(
          expected,
          RandomCones.elements(image, RandomCones.basis(image, Algorithm.AUTO, EAGER, 2)));
    }
  }

  @Test
  void takesRepeatedZeroAndInnerGenerators() {
    Cone cone =
        Cone.inIntegerLattice(2, RandomCones.vectors("0 0, 2 0, 1 0, 1 0, 5 7, 1 2"), List.of());
    HilbertBasis basis = RandomCones.basis(cone);
    assertEquals(
        Set.copyOf(RandomCones.vectors("1 0, 1 1, 1 2")), RandomCones.elements(cone, basis));
    assertEquals(2, basis.extremeRays());
    assertEquals(Optional.empty(), basis.orbits().get(0).degree());
  }

  @Test
  void takesHundredsOfGenerators() {
    List<IntVector> disc = new ArrayList<>();
    for (int x = -12; x <= 12; x++) {
      for (int y = -12; y <= 12; y++) {
        if (x * x + y * y <= 144 && (x != 0 || y != 0)) {
          disc.add(IntVector.of(x, y, 1));
        }
      }
    }
    Collections.shuffle(disc, new Random(6));
    Permutation turn =
        Permutation.of(
            disc.size(),
            g -> disc.indexOf(IntVector.of(-disc.get(g).word(1), disc.get(g).word(0), 1)));
    HilbertBasis basis =
        RandomCones.basis(
            Cone.inIntegerLattice(3, disc, List.of(turn)), Algorithm.COMBINED, EAGER, 2);
    assertEquals(441, basis.size().intValueExact());
    assertEquals(
        RandomCones.vectors("0 0 1"),
        basis.orbits().stream()
            .filter(HilbertBasis.Orbit::isHole)
            .map(HilbertBasis.Orbit::representative)
            .toList());
  }

  @Test
  void dividesOutLines() {
    HilbertBasis plane =
        RandomCones.basis(
            Cone.inIntegerLattice(2, RandomCones.vectors("1 1, 1 -1, -1 1, -1 -1"), List.of()));
    assertEquals(
        List.of(2, 0, false),
        List.of(plane.lineality().size(), plane.orbits().size(), plane.isNormal()));
    HilbertBasis half =
        RandomCones.basis(
            Cone.inIntegerLattice(2, RandomCones.vectors("1 0, -1 0, 7 2"), List.of()));
    assertEquals(
        RandomCones.vectors("0 1"),
        half.orbits().stream().map(HilbertBasis.Orbit::representative).toList());
    assertTrue(
        RandomCones.basis(Cone.inOwnLattice(2, RandomCones.vectors("1 0, -1 0, 7 2"), List.of()))
            .isNormal());
    assertEquals(
        List.of(),
        RandomCones.basis(Cone.inIntegerLattice(2, RandomCones.vectors("0 0"), List.of()))
            .orbits());
  }

  @Test
  void refusesAFalseSymmetry() {
    Cone cone =
        Cone.inOwnLattice(
            2, RandomCones.vectors("1 0, 1 1, 1 3"), List.of(Permutation.of(2, 1, 0)));
    assertThrows(IllegalArgumentException.class, () -> RandomCones.basis(cone));
  }

  @Test
  void cancellationReachesTheInnerLoops() {
    // One simplex of volume 10^8: only its own loop can notice.
    Cone cone = Cone.inIntegerLattice(2, RandomCones.vectors("1 0, 1 100000000"), List.of());
    AtomicInteger polls = new AtomicInteger();
    Progress impatient =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return polls.incrementAndGet() > 5000;
          }
        };
    try (Engine engine = new Engine(cone, 2, impatient)) {
      assertThrows(
          CancelledException.class, () -> BasisSearch.on(engine).hilbertBasis(Algorithm.COMBINED));
    }
  }
}
