package org.lacuna.engine.moves.graver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.cones.completion.CompletionState;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LinearSymmetry;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.engine.moves.groebner.Moves;
import org.lacuna.engine.moves.markov.MoveLattice;

class GraverSearchTest {
  private static Set<IntVector> moves(List<GraverOrbit> orbits, MoveLattice lattice) {
    Set<IntVector> all = new TreeSet<>();
    for (GraverOrbit orbit : orbits) {
      List<IntVector> members =
          Moves.orbit(orbit.representative(), lattice.symmetries(), Run.quiet());
      assertEquals(
          List.of(orbit.size(), orbit.representative()), List.of(members.size(), members.get(0)));
      all.addAll(members);
    }
    return all;
  }

  private static Set<IntVector> plainly(MoveLattice lattice) {
    return GraverSearch.plainly(lattice.shortBasis(Run.quiet()), Run.quiet()).stream()
        .map(Moves::signed)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Test
  void liftingAgreesWithTheTextbook() {
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      int length = 1 + random.nextInt(5);
      List<IntVector> spanning =
          Stream.generate(() -> IntVector.of(random.longs(length, -3, 4).toArray()))
              .limit(random.nextInt(4))
              .toList();
      MoveLattice lattice =
          new MoveLattice(length, Lattice.spannedBy(spanning, length), List.of(), Optional.empty());
      try (Run run = new Run(1 + i % 2, Progress.NONE)) {
        assertEquals(
            plainly(lattice),
            moves(new GraverSearch(lattice, run).basis(), lattice),
            spanning.toString());
      }
    }
  }

  @Test
  void hugeEntriesMoveToBigIntegers() {
    IntVector move = IntVector.of(List.of(BigInteger.TEN.pow(30), BigInteger.ONE.negate()));
    assertEquals(
        List.of(new GraverOrbit(move, 1)),
        new GraverSearch(
                new MoveLattice(
                    2, Lattice.spannedBy(List.of(move), 2), List.of(), Optional.empty()),
                Run.quiet())
            .basis());
  }

  /** All rearrangements of some seeded vectors. */
  private static MoveLattice symmetric(Random random) {
    List<Permutation> group = Permutation.symmetric(5);
    List<IntVector> columns = new ArrayList<>(IntVector.units(5).subList(0, 5 * random.nextInt(2)));
    columns.addAll(
        Moves.orbit(
                IntVector.of(1 + random.nextInt(2), random.nextInt(2), 0, 0, 0).primitive(),
                group,
                Run.quiet())
            .stream()
            .limit(20)
            .toList());
    if (columns.size() > 15) {
      return symmetric(random);
    }
    columns.add(
        IntVector.of(1, 1, 1, 1, 1)
            .times(BigInteger.valueOf(columns.size() > 10 ? 0 : random.nextInt(3))));
    return MoveLattice.of(
        columns, LinearSymmetry.of(Cone.inOwnLattice(5, columns, List.of()), Run.quiet()));
  }

  /** It keeps every state, and hands out one. */
  private static final class States<S> implements StateKeeper<S> {
    final List<S> all = new ArrayList<>();
    Optional<S> saved = Optional.empty();

    @Override
    public Optional<S> load() {
      return saved;
    }

    @Override
    public void offer(Supplier<S> state) {
      all.add(state.get());
    }

    void assertResumes(
        Function<StateKeeper<S>, List<GraverOrbit>> search, List<GraverOrbit> expected) {
      assertEquals(expected, search.apply(this));
      if (!all.isEmpty()) {
        saved = Optional.of(all.get(all.size() / 2));
        assertEquals(expected, search.apply(this));
      }
    }
  }

  @Test
  void theSearchInOrbitsAgreesWithLiftingAndBothResume() {
    Random random = new Random(2);
    int inOrbits = 0;
    for (int i = 0; i < 16; i++) {
      MoveLattice lattice = symmetric(random);
      try (Run run = new Run(1 + i % 2, Progress.NONE)) {
        GraverSearch search = new GraverSearch(lattice, run);
        List<GraverOrbit> lifted = search.byLifting(StateKeeper.none());
        new States<CompletionState>().assertResumes(search::byLifting, lifted);
        if (search.usesSymmetry()) {
          new States<GraverState>().assertResumes(search::inOrbits, lifted);
          inOrbits++;
        }
      }
    }
    assertTrue(inOrbits > 8, inOrbits + " went in orbits");
  }
}
