package org.lacuna.engine.moves.graver;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.cones.completion.CompletionState;
import org.lacuna.engine.cones.completion.GraverLift;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.OverflowException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateFields;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.engine.moves.groebner.Moves;
import org.lacuna.engine.moves.markov.MoveLattice;

/** The Graver basis of a lattice, in orbits, sorted by degree, then size, then representative. */
public final class GraverSearch {
  /** With a smaller group, project-and-lift is the faster. */
  private static final int LEAST_ORDER = 40;

  private final MoveLattice lattice;
  private final Run run;
  private final Optional<List<IntVector>> unitBasis;

  public GraverSearch(MoveLattice lattice, Run run) {
    this.lattice = lattice;
    this.run = run;
    this.unitBasis =
        lattice.group(run).order().compareTo(BigInteger.valueOf(run.budget(LEAST_ORDER))) < 0
            ? Optional.empty()
            : unitBasis(lattice.lattice().basis());
  }

  /** Whether it goes by {@link #inOrbits}, and otherwise by {@link #byLifting}. */
  public boolean usesSymmetry() {
    return unitBasis.isPresent();
  }

  /** All that a saved state depends on. */
  public String fingerprint() {
    return StateFields.digest(
        Stream.of(
            List.of("graver", usesSymmetry(), lattice.length()),
            lattice.lattice().basis(),
            usesSymmetry() ? lattice.symmetries() : List.of()));
  }

  public List<GraverOrbit> basis() {
    return usesSymmetry() ? inOrbits(StateKeeper.none()) : byLifting(StateKeeper.none());
  }

  /** A basis that is a unit matrix on some entries, if pivots of size 1 lead to one. */
  private static Optional<List<IntVector>> unitBasis(List<IntVector> basis) {
    List<IntVector> rows = new ArrayList<>(basis);
    for (int r = 0; r < rows.size(); r++) {
      IntVector row = rows.get(r);
      int column =
          IntStream.range(0, row.size())
              .filter(c -> row.get(c).abs().equals(BigInteger.ONE))
              .findFirst()
              .orElse(-1);
      if (column < 0) {
        return Optional.empty();
      }
      rows.replaceAll(
          other ->
              other.equals(row)
                  ? row
                  : other.minus(row.times(other.get(column).multiply(row.get(column)))));
    }
    return Optional.of(rows);
  }

  public List<GraverOrbit> inOrbits(StateKeeper<GraverState> keeper) {
    try {
      return sorted(new OrbitCompletion(lattice, keeper, run).from(unitBasis.orElseThrow()));
    } catch (OverflowException large) {
      return byLifting(StateKeeper.none());
    }
  }

  public List<GraverOrbit> byLifting(StateKeeper<CompletionState> keeper) {
    List<IntVector> moves;
    try {
      moves = GraverLift.of(lattice.lattice().basis(), lattice.length(), keeper, run);
    } catch (OverflowException overflow) {
      moves = plainly(lattice.shortBasis(run), run);
    }
    Set<IntVector> seen = new HashSet<>();
    List<GraverOrbit> orbits = new ArrayList<>();
    for (IntVector move : moves) {
      if (move.signum(move.leadingIndex()) > 0 && !seen.contains(move)) {
        List<IntVector> orbit = Moves.orbit(move, lattice.symmetries(), run);
        seen.addAll(orbit);
        orbits.add(new GraverOrbit(orbit.get(0), orbit.size()));
      }
    }
    return sorted(orbits);
  }

  private static List<GraverOrbit> sorted(List<GraverOrbit> orbits) {
    NavigableMap<BigInteger, List<GraverOrbit>> byDegree = new TreeMap<>();
    orbits.forEach(
        orbit ->
            byDegree
                .computeIfAbsent(Moves.degree(orbit.representative()), degree -> new ArrayList<>())
                .add(orbit));
    return byDegree.values().stream()
        .flatMap(
            same ->
                same.stream()
                    .sorted(
                        Comparator.comparingInt(GraverOrbit::size)
                            .thenComparing(GraverOrbit::representative)))
        .toList();
  }

  /**
   * Pottier's completion as in a textbook, on integers of any size. It returns the negatives too.
   */
  static List<IntVector> plainly(List<IntVector> basis, Run run) {
    List<IntVector> moves = new ArrayList<>();
    Queue<IntVector> open =
        new PriorityQueue<>(
            Comparator.<IntVector, BigInteger>comparing(move -> move.dot(move))
                .thenComparing(Comparator.naturalOrder()));
    open.addAll(basis);
    while (!open.isEmpty()) {
      run.poll();
      IntVector rest = open.remove();
      for (IntVector move : moves) {
        rest = rest.minus(move.times(timesBelow(move, rest)));
      }
      if (!rest.isZero()) {
        for (IntVector move : moves) {
          open.add(rest.plus(move));
        }
        moves.addAll(List.of(rest, rest.negate()));
      }
    }
    return run.filter(
        moves,
        m ->
            moves.stream().filter(other -> timesBelow(other, moves.get(m)).signum() > 0).count()
                == 1);
  }

  /** How often a move fits below a vector. */
  private static BigInteger timesBelow(IntVector move, IntVector vector) {
    BigInteger times = null;
    for (int i = 0; i < move.size(); i++) {
      if (move.signum(i) != 0 && move.signum(i) != vector.signum(i)) {
        return BigInteger.ZERO;
      }
      if (move.signum(i) != 0) {
        times =
            times == null
                ? vector.get(i).divide(move.get(i))
                : times.min(vector.get(i).divide(move.get(i)));
      }
    }
    return Objects.requireNonNull(times);
  }
}
