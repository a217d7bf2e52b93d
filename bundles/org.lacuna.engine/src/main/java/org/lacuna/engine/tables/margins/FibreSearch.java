package org.lacuna.engine.tables.margins;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.Faces;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;

/** Finds a {@link Fibre}: first one integer solution, and from it each end of each range. */
public final class FibreSearch {
  /** Beyond this, floating point no longer tells a whole number from a fraction reliably. */
  public static final long MAX_SIDE = 1_000_000_000_000L;

  private static final long NODES_FOR_A_SOLUTION = 2_000_000;
  private static final int NODES_FOR_AN_END = 400;

  private final Equations equations;
  private final FloatSimplex start;
  private final Run run;

  private FibreSearch(Equations equations, Run run) {
    this.equations = equations;
    this.start = new FloatSimplex(equations.rows, equations.sides, equations.ceilings());
    this.run = run;
  }

  /**
   * @param columns each is positive in some row that has no negative entry
   * @param known an integer solution, if there is one at hand
   */
  public static Fibre of(
      List<IntVector> columns, IntVector sides, Optional<IntVector> known, Run run) {
    if (sides.entries().stream()
        .anyMatch(side -> side.abs().compareTo(BigInteger.valueOf(MAX_SIDE)) > 0)) {
      throw new LimitException("a margin passes the limit of 10^12; scale the counts down");
    }
    run.progress().phase("Looking for a table");
    FibreSearch search = new FibreSearch(new Equations(columns, sides), run);
    Optional<long[]> solution =
        known.map(x -> IntStream.range(0, x.size()).mapToLong(x::word).toArray()).or(search::solve);
    return solution.map(search::ranges).orElseGet(search::withoutIntegers);
  }

  private Optional<long[]> solve() {
    if (!Lattice.spannedBy(equations.columns, equations.sides.size()).contains(equations.sides)) {
      return Optional.empty();
    }
    boolean feasible =
        IntStream.range(0, start.values.length)
            .allMatch(c -> start.push(c, 1, 0, run) && start.push(c, -1, start.upper[c], run));
    if (!feasible && !exact().contains(equations.sides)) {
      return Optional.empty();
    }
    IntegerSearch search = new IntegerSearch(equations, start, NODES_FOR_A_SOLUTION, run);
    return switch (feasible ? search.search(0) : IntegerSearch.Outcome.UNKNOWN) {
      case FOUND -> Optional.of(search.solution());
      case NONE -> Optional.empty();
      case UNKNOWN ->
          throw new LimitException(
              "real tables with these margins exist, but the search for an integer one passed its limit of work or precision; try fewer cells or smaller counts");
    };
  }

  private Membership exact() {
    return Membership.of(equations.columns, equations.sides.size(), run);
  }

  private Fibre withoutIntegers() {
    Membership membership = exact();
    IntVector violated = membership.separate(equations.sides);
    return violated != null
        ? new Fibre(Optional.empty(), Optional.of(violated), List.of(), List.of())
        : new Fibre(
            Optional.of(membership.weights(equations.sides)),
            Optional.empty(),
            List.of(),
            forcedZero(c -> false));
  }

  private Fibre ranges(long[] solution) {
    run.progress().phase("Bounding the cells");
    AtomicInteger done = new AtomicInteger();
    List<Fibre.Range> ranges =
        run.map(
            solution.length,
            c -> {
              Fibre.Range range = new Fibre.Range(end(solution, c, -1), end(solution, c, 1));
              run.progress().advance(done.incrementAndGet(), solution.length);
              return range;
            });
    run.progress().phase("Looking for cells that must be zero");
    IntPredicate positive =
        c ->
            solution[c] > 0
                || ranges.get(c).upper().looser()
                || (ranges.get(c).upper().sharp() && ranges.get(c).upper().value() > 0);
    return new Fibre(
        Optional.of(new RationalVector(IntVector.of(solution), BigInteger.ONE)),
        Optional.empty(),
        ranges,
        forcedZero(positive));
  }

  /** In units of direction·x: the proven limit comes down until a solution attains it. */
  private Fibre.End end(long[] solution, int cell, int direction) {
    FloatSimplex simplex = new FloatSimplex(start, solution);
    long limit = direction > 0 ? simplex.upper[cell] : 0;
    if (!simplex.push(cell, direction, limit, run)) {
      limit =
          equations.limit(cell, direction, simplex.multipliers(cell), simplex.lower, simplex.upper);
    }
    double[] extreme = simplex.values.clone();
    IntegerSearch search = new IntegerSearch(equations, simplex, run.budget(NODES_FOR_AN_END), run);
    IntegerSearch.Outcome outcome = IntegerSearch.Outcome.NONE;
    for (limit++; outcome == IntegerSearch.Outcome.NONE; ) {
      limit--;
      outcome =
          limit == direction * solution[cell]
              ? IntegerSearch.Outcome.FOUND
              : search.within(cell, direction, direction * limit, 0);
    }
    BigInteger end = BigInteger.valueOf(direction * limit);
    boolean attained =
        outcome == IntegerSearch.Outcome.FOUND
            && (limit == direction * solution[cell]
                || search.solution()[cell] == direction * limit);
    boolean looser =
        direction * extreme[cell] > limit + FloatSimplex.TOLERANCE
            && equations
                .confirm(extreme)
                .filter(
                    x ->
                        direction
                                * x.numerators().get(cell).compareTo(end.multiply(x.denominator()))
                            > 0)
                .isPresent();
    return new Fibre.End(direction * limit, attained, looser);
  }

  /**
   * The columns outside the least face that holds b. Cells that are known to be positive are
   * inside.
   */
  private List<Integer> forcedZero(IntPredicate positive) {
    List<Integer> open =
        IntStream.range(0, start.upper.length).filter(c -> !hasZeroSide(c)).boxed().toList();
    Set<Integer> inside = new HashSet<>(open);
    if (!open.stream().allMatch(positive::test)) {
      IntVector form =
          Faces.supporting(
              open.stream().map(equations.columns::get).toList(), equations.sides, run);
      inside.removeIf(c -> form.dot(equations.columns.get(c)).signum() > 0);
    }
    return IntStream.range(0, start.upper.length).filter(c -> !inside.contains(c)).boxed().toList();
  }

  private boolean hasZeroSide(int column) {
    return Arrays.stream(equations.bounding)
        .anyMatch(
            r -> equations.sides.signum(r) == 0 && equations.columns.get(column).signum(r) > 0);
  }
}
