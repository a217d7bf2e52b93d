package org.lacuna.engine.tables.margins;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.Faces;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.engine.tables.fit.ExtendedFit;

/** Finds a {@link Fibre}: first one integer solution, and from it each end of each range. */
public record FibreSearch(LogLinearModel model, SumSystem system, Run run) {
  /** The most entries of a matrix for the exact methods that need it whole. */
  private static final long MOST_ENTRIES = 20_000_000;

  /**
   * The system's sums are the model's, and are fixed. If the run is stopped, or no solution turns
   * up, the ranges are those that are proven by then.
   *
   * @param known the cells of an integer solution, if there is one at hand
   */
  public Fibre from(Optional<long[]> known) {
    run.progress().phase("Looking for a table");
    Optional<FrechetBounds> closed = FrechetBounds.of(model);
    Optional<long[]> plain =
        known.map(system::completed).or(() -> closed.flatMap(any -> FrechetBounds.greedy(system)));
    if (plain.isPresent() && closed.isPresent()) {
      List<Range> ranges = closed.get().ranges(plain.get());
      return new Fibre(
          Optional.of(cells(plain.get())),
          Optional.empty(),
          ranges,
          Optional.of(
              IntStream.range(0, ranges.size())
                  .filter(c -> ranges.get(c).upper().value() == 0)
                  .boxed()
                  .toList()));
    }
    if (Shuttle.narrowed(system, run).isEmpty()) {
      return withoutIntegers();
    }
    RangeSearch search = new RangeSearch(system, run);
    FirstSolution first =
        plain.isPresent()
            ? new FirstSolution(plain, true)
            : run.unlessStopped(this::solve).orElse(new FirstSolution(Optional.empty(), false));
    if (first.isNone()) {
      return withoutIntegers();
    }
    Optional<List<Integer>> forced =
        first.values().flatMap(solution -> run.unlessStopped(() -> sharpen(search, solution)));
    return new Fibre(
        first.values().map(this::cells),
        Optional.empty(),
        search.ranges().subList(0, system.cells()),
        forced);
  }

  private RationalVector cells(long[] values) {
    return new RationalVector(IntVector.of(Arrays.copyOf(values, system.cells())), BigInteger.ONE);
  }

  /** Returns the cells outside the least face that holds the sums. */
  private List<Integer> sharpen(RangeSearch search, long[] solution) {
    BitSet all = new BitSet();
    all.set(0, system.cells());
    List<Range> ranges =
        search.sharpen(
            solution,
            model.covariates().isEmpty()
                ? new CornerMoves(model, solution)
                : RangeSearch.Guess.NONE,
            List.of(all));
    run.progress().phase("Looking for cells that must be zero");
    // Any table with these cells positive has the same face.
    long[] support = new long[system.cells()];

    Arrays.setAll(
        support,
        c ->
            solution[c] > 0
                    || ranges.get(c).upper().looser()
                    || (ranges.get(c).upper().sharp() && ranges.get(c).upper().value() > 0)
                ? 1
                : 0);
    Arrays.stream(ExtendedFit.face(model, support, run)).forEach(all::clear);
    return all.stream().boxed().toList();
  }

  private boolean isSmall() {
    return (long) system.cells() * system.sums().size() <= MOST_ENTRIES;
  }

  private FirstSolution solve() {
    FirstSolution first = FirstSolution.of(system, FirstSolution.FEW_NODES, run);
    if (first.isDecided() || !isSmall()) {
      return first;
    }
    List<IntVector> columns = columns();
    return Lattice.spannedBy(columns, system.sums().size(), run::poll).contains(sides())
            && Membership.of(columns, system.sums().size(), run).contains(sides())
        ? FirstSolution.of(system, FirstSolution.MANY_NODES, run)
        : new FirstSolution(Optional.empty(), true);
  }

  private IntVector sides() {
    return IntVector.of(Arrays.copyOfRange(system.lower(), system.cells(), system.size()));
  }

  private List<IntVector> columns() {
    List<IntVector> columns = new ArrayList<>();
    for (SumSystem.Sum column : system.byCell()) {
      long[] entries = new long[system.sums().size()];
      IntStream.range(0, column.cells().length)
          .forEach(k -> entries[column.cells()[k]] = column.weights()[k]);
      columns.add(IntVector.of(entries));
    }
    return columns;
  }

  private Fibre withoutIntegers() {
    if (!isSmall()) {
      throw new LimitException(
          "no table of whole numbers has these margins, and the table is too large to tell whether one of fractions does",
          LimitException.Relief.AUDIT);
    }
    List<IntVector> columns = columns();
    Membership membership = Membership.of(columns, system.sums().size(), run);
    IntVector violated = membership.separate(sides());
    if (violated != null) {
      return new Fibre(Optional.empty(), Optional.of(violated), List.of(), Optional.of(List.of()));
    }
    IntVector form = Faces.supporting(columns, sides(), run);
    return new Fibre(
        Optional.of(membership.weights(sides())),
        Optional.empty(),
        List.of(),
        Optional.of(
            IntStream.range(0, columns.size())
                .filter(c -> form.dot(columns.get(c)).signum() > 0)
                .boxed()
                .toList()));
  }
}
