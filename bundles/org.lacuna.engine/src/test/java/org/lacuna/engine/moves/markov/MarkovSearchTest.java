package org.lacuna.engine.moves.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Distributor;
import org.lacuna.engine.foundations.run.Memory;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.engine.moves.groebner.Effort;
import org.lacuna.engine.moves.groebner.Moves;

class MarkovSearchTest {
  /** Columns with a positive last entry, closed under a random group on the other coordinates. */
  private static MoveLattice lattice(Random random, int round) {

    if (round % 3 == 0) {
      int length = 4 + random.nextInt(4);
      Permutation turn = Permutation.of(length, i -> (i + 1) % length);
      IntVector first = IntVector.of(random.longs(length, 0, 3).toArray());
      List<Permutation> group = List.of(turn, Permutation.of(length, i -> length - 1 - i));
      List<IntVector> columns =
          List.copyOf(RandomCones.closure(first.plus(IntVector.unit(length, 0)), group));
      return MoveLattice.of(
          columns,
          group.stream()
              .map(
                  p -> Permutation.of(columns.size(), c -> columns.indexOf(p.pull(columns.get(c)))))
              .toList());
    }
    Cone cone = RandomCones.small(random);
    return MoveLattice.of(cone.generators(), cone.symmetries());
  }

  private static MarkovBasis basis(MoveLattice lattice, int threads) {
    try (Run run = new Run(threads, Progress.NONE)) {
      return new MarkovSearch(lattice, run).basis().orElseThrow();
    }
  }

  /** The fibres that the moves lie in are the same for all minimal bases. */
  private static List<IntVector> fibres(MarkovBasis basis, MoveLattice lattice) {
    List<IntVector> columns = lattice.columns().orElseThrow();
    return basis.moves().stream()
        .map(move -> Moves.positivePart(move).combination(columns, columns.get(0).size()))
        .sorted()
        .toList();
  }

  private static boolean isCheap(MoveLattice lattice) {
    return new MarkovSearch(lattice, Run.quiet()).within(new Effort(6000)).isPresent();
  }

  @Test
  void everyMethodAgreesWithThePlainOneOnAnyThreads() {
    Random random = new Random(1);
    Set<String> methods = new TreeSet<>();
    for (int i = 0; i < 150; i++) {
      MoveLattice lattice = lattice(random, i);
      if (!isCheap(lattice)) {
        continue;
      }
      MarkovBasis basis = basis(lattice, 1);
      assertEquals(basis, basis(lattice, 3));
      MoveLattice bare = MoveLattice.of(lattice.columns().orElseThrow(), List.of());
      assertEquals(
          fibres(new MarkovSearch(bare, Run.quiet()).plainly().orElseThrow(), bare),
          fibres(basis, lattice),
          lattice.toString());
      MarkovBasis low = new MarkovSearch(lattice, Run.quiet()).upTo(4).orElseThrow();
      assertEquals(
          fibres(
              new MarkovBasis(
                  basis.orbits().stream().filter(part -> part.degree().intValue() <= 4).toList(),
                  false,
                  ""),
              lattice),
          fibres(low, lattice));
      methods.addAll(List.of(basis.method(), low.method()));
    }
    assertEquals(Set.of("fibres", "project-and-lift", "saturation"), methods);
  }

  private static Set<IntVector> reached(IntVector start, List<IntVector> moves) {
    Set<IntVector> seen = new HashSet<>(List.of(start));
    for (Deque<IntVector> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      IntVector table = open.pop();
      moves.stream()
          .flatMap(move -> Stream.of(table.plus(move), table.minus(move)))
          .filter(next -> next.isNonnegative() && seen.add(next))
          .forEach(open::push);
    }
    return seen;
  }

  @Test
  void smallFibresAreConnectedAndEveryMoveIsNeeded() {
    Random random = new Random(2);
    int checked = 0;
    for (int i = 0; i < 60; i++) {
      MoveLattice lattice = lattice(random, i);
      List<IntVector> columns = lattice.columns().orElseThrow();
      if (columns.size() > 8 || !isCheap(lattice)) {
        continue;
      }
      MarkovBasis basis = basis(lattice, 2);
      List<IntVector> moves = basis.moves();
      Set<IntVector> tables = new HashSet<>(List.of(IntVector.zero(columns.size())));
      for (int total = 0; total < 6; total++) {
        tables.addAll(
            tables.stream()
                .flatMap(table -> IntVector.units(columns.size()).stream().map(table::plus))
                .toList());
      }
      for (Set<IntVector> fibre :
          tables.stream()
              .collect(
                  Collectors.groupingBy(
                      table -> table.combination(columns, columns.get(0).size()),
                      Collectors.toSet()))
              .values()) {
        assertTrue(fibre.size() == 1 || reached(fibre.iterator().next(), moves).containsAll(fibre));
      }
      for (MarkovBasis.Part part : basis.orbits()) {
        for (IntVector move : part.moves()) {
          IntVector start = Moves.positivePart(move);
          assertFalse(
              reached(start, moves.stream().filter(other -> !other.equals(move)).toList())
                  .contains(start.minus(move)));
          assertEquals(reached(start, moves).size() == 2, part.indispensable());
          checked++;
        }
      }
    }
    assertTrue(checked > 100, "moves: " + checked);
  }

  @Test
  void numbersPastAWordMoveToBigIntegers() {
    BigInteger huge = BigInteger.TEN.pow(30);
    List<IntVector> columns =
        Stream.of(huge, huge.add(BigInteger.ONE), huge.add(huge).add(BigInteger.ONE))
            .map(n -> IntVector.of(List.of(n)))
            .toList();
    List<IntVector> moves = basis(MoveLattice.of(columns, List.of()), 2).moves();
    assertEquals(2, moves.size());
    assertEquals(IntVector.of(1, 1, -1), moves.get(0));
    assertEquals(
        Lattice.kernel(IntVector.transpose(columns, 1), 3).basis(),
        Lattice.spannedBy(moves, 3).basis());
  }

  /** The 4×3×3 table, whose degrees take several rounds, with or without a turn of each axis. */
  private static MoveLattice table(boolean symmetric) {
    List<IntVector> columns = new ArrayList<>();
    for (int c = 0; c < 36; c++) {
      columns.add(
          IntVector.unit(12, c / 3)
              .concat(IntVector.unit(9, c % 9))
              .concat(IntVector.unit(12, c / 9 * 3 + c % 3)));
    }
    List<Permutation> turns =
        List.of(
            Permutation.of(36, c -> (c + 9) % 36),
            Permutation.of(36, c -> c / 9 * 9 + (c + 3) % 9),
            Permutation.of(36, c -> c / 3 * 3 + (c + 1) % 3));
    return MoveLattice.of(columns, symmetric ? turns : List.of());
  }

  private static Optional<MarkovBasis> keeping(
      MoveLattice lattice, StateKeeper<MarkovState> keeper, int threads) {
    try (Run run = new Run(threads, Memory.wholeHeap(), Progress.NONE, Distributor.LOCAL, 0)) {
      return new MarkovSearch(lattice, keeper, run).basis();
    }
  }

  /** The states are put together after the search, which must not have changed them meanwhile. */
  @Test
  void aSearchResumesFromAnyState() {
    Random random = new Random(3);
    Set<String> kinds = new TreeSet<>();
    for (int i = 0; i < 32; i++) {
      MoveLattice lattice = i < 2 ? table(i == 0) : lattice(random, i);
      if (i >= 2 && !isCheap(lattice)) {
        continue;
      }
      List<Supplier<MarkovState>> states = new ArrayList<>();
      Optional<MarkovBasis> expected =
          keeping(
              lattice,
              new StateKeeper<>() {
                @Override
                public void offer(Supplier<MarkovState> state) {
                  states.add(state);
                }
              },
              1);
      Collections.shuffle(states, random);
      for (Supplier<MarkovState> offered : states.subList(0, Math.min(40, states.size()))) {
        MarkovState state = offered.get();
        kinds.add(
            state.getClass().getSimpleName()
                + state
                    .groebner()
                    .map(basis -> basis.reduced() == 0 ? " pairing" : " reducing")
                    .orElse(""));
        StateKeeper<MarkovState> saved =
            new StateKeeper<>() {
              @Override
              public Optional<MarkovState> load() {
                return Optional.of(state);
              }
            };
        assertEquals(expected, keeping(lattice, saved, 1 + i % 2 * 2));
      }
    }
    assertEquals(
        "[Choosing, Choosing pairing, Choosing reducing, Lifting, Lifting pairing, Lifting reducing, "
            + "Saturating pairing, Saturating reducing]",
        kinds.toString());
  }

  /** The fault comes from outside, through the cancel token, and only once. */
  @Test
  void anotherFaultOfArithmeticIsNotTakenForAnOverflow() {
    AtomicBoolean failed = new AtomicBoolean();
    Progress faulty =
        Progress.until(
            () -> {
              if (!failed.getAndSet(true)) {
                throw new ArithmeticException("/ by zero");
              }
              return false;
            });
    MoveLattice lattice = MoveLattice.of(RandomCones.vectors("1 0, 1 1, 1 2, 1 3"), List.of());
    try (Run run = new Run(1, faulty)) {
      assertThrows(ArithmeticException.class, () -> new MarkovSearch(lattice, run).basis());
    }
  }
}
