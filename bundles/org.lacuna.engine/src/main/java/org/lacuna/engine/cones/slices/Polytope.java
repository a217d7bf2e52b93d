package org.lacuna.engine.cones.slices;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.cones.cone.Tableau;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.ReducedBasis;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Race;
import org.lacuna.engine.foundations.run.Run;

/**
 * The lattice points of a polytope, from its inequalities alone: its vertices may be far more.
 * Points are built one coordinate at a time, within the {@link FourierMotzkin}.
 *
 * @param basis of the lattice: one vector of level 1, and then those of level 0
 */
public record Polytope(List<IntVector> basis, List<IntVector> inequalities) {
  private static final int FRACTION_BITS = 40;

  /**
   * The polytope at level 1, unless the polyhedron is unbounded or no lattice point has that level.
   */
  public static Optional<Polytope> of(
      Lattice lattice, List<IntVector> inequalities, IntVector level, Run run) {
    return at(lattice, inequalities, level, BigInteger.ONE, run);
  }

  /** The same at any positive level. */
  public static Optional<Polytope> at(
      Lattice lattice, List<IntVector> inequalities, IntVector level, BigInteger height, Run run) {
    IntVector levels = level.valuesOf(lattice.basis());
    if (levels.isZero() || height.mod(levels.content()).signum() != 0 || lattice.rank() < 2) {
      return Optional.empty();
    }
    List<IntVector> basis = new ArrayList<>(lattice.basisAlong(List.of(levels)));
    basis.set(0, basis.get(0).times(height.divide(levels.content())));
    Polytope polytope = new Polytope(basis, inequalities);
    int rank = lattice.rank() - 1;
    List<IntVector> slopes =
        polytope.forms().stream().map(form -> form.slice(1, rank + 1)).toList();
    // Bounded means that the slopes span everything with nonnegative weights.
    IntVector sum = slopes.stream().reduce(IntVector.zero(rank), IntVector::plus);
    boolean bounded =
        Tableau.first(slopes, rank).rank() == rank
            && Membership.of(slopes, rank, run).contains(sum.negate());
    return Optional.of(polytope).filter(known -> bounded);
  }

  private List<IntVector> forms() {
    return inequalities.stream().map(form -> form.valuesOf(basis).primitive()).toList();
  }

  /**
   * The polytope in two bases, the more promising first. A triangular one suits sparse systems, and
   * a reduced one skew bodies.
   */
  public List<Function<Run, Polytope>> inGoodBases() {
    List<IntVector> triangular = new ArrayList<>(basis.subList(0, 1));
    triangular.addAll(
        Lattice.spannedBy(basis.subList(1, basis.size()), basis.get(0).size()).basis());
    List<Function<Run, Polytope>> both =
        new ArrayList<>(List.of(own -> new Polytope(reduced(own), inequalities)));
    boolean sparse =
        inequalities.stream().filter(form -> form.dot(form).equals(BigInteger.ONE)).count()
            >= basis.size();
    both.add(sparse ? 0 : 1, own -> new Polytope(triangular, inequalities));
    return both;
  }

  /** For each coordinate in the basis, the inequalities that end there. */
  public List<List<IntVector>> shadows(Run run) {
    return FourierMotzkin.of(forms(), basis.size(), run);
  }

  /** The points, sorted. The two bases take turns. */
  public List<IntVector> points(Run run) {
    run.progress().phase("Listing lattice points");
    List<Function<Run, Optional<List<IntVector>>>> methods = new ArrayList<>();
    inGoodBases().forEach(way -> methods.add(own -> Optional.of(way.apply(own).lift(own))));
    List<IntVector> points = Race.first(methods, run).orElseThrow();
    Collections.sort(points);
    return points;
  }

  /**
   * A basis whose vectors cross the inequalities slowly. The slowest, which takes the most steps,
   * comes last.
   */
  private List<IntVector> reduced(Run run) {
    List<BigInteger> lengths =
        inequalities.stream().map(form -> form.dot(form).sqrt().max(BigInteger.ONE)).toList();
    List<IntVector> rows = new ArrayList<>();
    for (IntVector vector : basis.subList(1, basis.size())) {
      rows.add(
          IntVector.of(
                  lengths.size(),
                  f ->
                      inequalities
                          .get(f)
                          .dot(vector)
                          .shiftLeft(FRACTION_BITS)
                          .divide(lengths.get(f)))
              .concat(vector));
    }
    List<IntVector> reduced = new ArrayList<>(basis.subList(0, 1));
    new ReducedBasis(rows, run::poll)
        .vectors()
        .forEach(row -> reduced.add(1, row.slice(lengths.size(), row.size())));
    return reduced;
  }

  private List<IntVector> lift(Run run) {
    List<List<IntVector>> byEnd = shadows(run);
    List<List<IntVector>> columns =
        IntStream.range(0, basis.size())
            .mapToObj(end -> IntVector.transpose(byEnd.get(end), end + 1))
            .toList();
    return columns.get(0).get(0).isNonnegative()
        ? extensions(IntVector.of(1), columns, run)
        : new ArrayList<>();
  }

  private List<IntVector> extensions(IntVector start, List<List<IntVector>> columns, Run run) {
    run.poll();
    int next = start.size();
    if (next == basis.size()) {
      return new ArrayList<>(List.of(start.combination(basis, basis.get(0).size())));
    }
    IntVector slopes = columns.get(next).get(next);
    IntVector room = start.combination(columns.get(next).subList(0, next), slopes.size());
    BigInteger low = leastQuotient(room, slopes, 1).negate();
    BigInteger count =
        leastQuotient(room, slopes, -1).subtract(low).add(BigInteger.ONE).max(BigInteger.ZERO);
    if (count.bitLength() >= Integer.SIZE - 1) {
      throw new LimitException(
          "a coordinate of the polytope passes the limit of 2^30 values; add constraints, or use a coarser lattice");
    }
    IntFunction<List<IntVector>> above =
        i ->
            extensions(
                start.concat(IntVector.of(List.of(low.add(BigInteger.valueOf(i))))), columns, run);
    if (next <= 2) {
      return run.flatMap(count.intValue(), above);
    }
    List<IntVector> points = new ArrayList<>(0);
    for (int i = 0; i < count.intValue(); i++) {
      points.addAll(above.apply(i));
    }
    return points;
  }

  /** The least floor of room / |slope| over the slopes of one sign. */
  public static BigInteger leastQuotient(IntVector room, IntVector slopes, int sign) {
    if (room.fitsWords() && slopes.fitsWords()) {
      long least = Long.MAX_VALUE;
      for (int f = 0; f < room.size(); f++) {
        long slope = sign * slopes.word(f);
        if (slope > 0) {
          least = Math.min(least, slope == 1 ? room.word(f) : Math.floorDiv(room.word(f), slope));
        }
      }
      return BigInteger.valueOf(least);
    }
    return IntStream.range(0, room.size())
        .filter(f -> slopes.signum(f) == sign)
        .mapToObj(
            f ->
                room.get(f)
                    .subtract(room.get(f).mod(slopes.get(f).abs()))
                    .divide(slopes.get(f).abs()))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }
}
