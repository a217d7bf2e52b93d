package org.lacuna.engine.tables.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.slices.Polytope;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Race;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.margins.FirstSolution;
import org.lacuna.engine.tables.margins.Shuttle;
import org.lacuna.engine.tables.margins.SumSystem;

/**
 * Counts exactly where a budget of work allows, and otherwise estimates.
 *
 * @param isExact whether to go on past that budget
 * @param samples how many to draw for an estimate, or 0 for as many as an error of 1% takes
 */
public record Counting(boolean isExact, long samples, long seed, Run run) {
  private static final int STEPS = 8_000_000;

  /**
   * Dynamic programming is tried first with this part of the budget, since it is the quickest where
   * the numbers are small.
   */
  private static final int FIRST_SHARE = 32;

  /** A polytope of more dimensions has too many vertices for the budget. */
  private static final int MOST_DIMENSIONS = 20;

  private static final int MOST_CELLS = 400;

  /** The integer solutions of a system, or nothing if there are infinitely many. */
  public Optional<Count> solutions(SumSystem given) {
    run.progress().phase("Counting");
    SumSystem system = Shuttle.narrowed(given, run).orElse(null);
    if (system == null) {
      return Optional.of(Count.of(BigInteger.ZERO));
    }
    if (!Shuttle.unbounded(given).isEmpty()) {
      return Optional.of(Count.of(BigInteger.ZERO))
          .filter(none -> FirstSolution.of(given, FirstSolution.MANY_NODES, run).isNone());
    }
    boolean isPlain =
        IntStream.range(0, given.size())
            .allMatch(
                v ->
                    given.isFixed(v)
                        || (v < given.cells()
                            && given.lower()[v] == 0
                            && given.upper()[v] == SumSystem.UNBOUNDED));
    BigInteger exact = BigInteger.ONE;
    List<SumSystem.Sum> columns = system.byCell();
    for (int c = 0; c < system.cells(); c++) {
      if (columns.get(c).cells().length == 0) {
        exact = exact.multiply(BigInteger.valueOf(system.upper()[c] - system.lower()[c] + 1));
      }
    }
    Count count = Count.of(exact);
    List<SumSystem> open = new ArrayList<>();
    for (SumSystem.Part part : system.parts()) {
      Optional<Count> own =
          chosen(
              List.of(
                  (steps, inner) -> {
                    Optional<TwoWayCount> twoWay =
                        isPlain ? TwoWayCount.of(part.system(), steps, inner) : Optional.empty();
                    return (twoWay.isPresent()
                            ? twoWay.get().count()
                            : Stages.count(new SumStages(part.system()), steps, inner))
                        .map(Count::of);
                  }),
              () -> polytope(part.system(), isPlain));
      count = own.map(count::times).orElse(count);
      if (own.isEmpty()) {
        open.add(part.system());
      }
    }
    if (!open.isEmpty() && FirstSolution.of(given, 0, run).isNone()) {
      count = Count.of(BigInteger.ZERO);
    }
    for (int p = 0; p < open.size() && count.value().signum() > 0; p++) {
      Estimation estimation =
          new Estimation(
              new TableSampler(open.get(p), isPlain, run),
              open.get(p).cells() * (long) open.size(),
              seed + p * 1_000_003L,
              run);
      count = count.times(estimation.count(samples, open.size()));
    }
    return Optional.of(count);
  }

  /** A way to count exactly, which gives up after so many steps. */
  private interface Way {
    Optional<Count> count(long steps, Run run);
  }

  /**
   * Some ways whose time grows with the size of the numbers, and Barvinok's, whose time grows with
   * the dimension.
   */
  private Optional<Count> chosen(List<Way> bySize, Supplier<Optional<Polytope>> polytope) {
    Optional<Count> quick = bySize.get(0).count(run.budget(STEPS / FIRST_SHARE), run);
    if (quick.isPresent()) {
      return quick;
    }
    List<Way> ways = new ArrayList<>(bySize);
    Optional<Polytope> given =
        polytope.get().filter(known -> isExact || known.basis().size() <= MOST_DIMENSIONS + 1);
    Optional<Way> byCones =
        given.map(known -> (steps, own) -> Barvinok.count(known, steps, own).map(Count::byCones));
    byCones.ifPresent(
        way ->
            ways.add(
                given.orElseThrow().basis().size() <= MOST_DIMENSIONS / 2 + 1 ? 0 : ways.size(),
                way));
    for (Way way : ways) {
      Optional<Count> count = way.count(run.budget(STEPS), run);
      if (count.isPresent()) {
        return count;
      }
    }
    if (!isExact) {
      return Optional.empty();
    }
    try {
      return Race.first(
          ways.stream()
              .<Function<Run, Optional<Count>>>map(way -> own -> way.count(Long.MAX_VALUE, own))
              .toList(),
          run);
    } catch (Stages.TooManyStates e) {
      // Barvinok's method may have left the race when those states made the memory tight.
      return byCones.orElseThrow(() -> e).count(Long.MAX_VALUE, run);
    }
  }

  /**
   * The solutions of a system, with a last coordinate that is 1. In a plain one, the bounds other
   * than 0 follow from the sums, and would only add vertices.
   */
  private Optional<Polytope> polytope(SumSystem system, boolean isPlain) {
    int cells = system.cells();
    if (cells > MOST_CELLS) {
      return Optional.empty();
    }
    List<IntVector> equations = new ArrayList<>();
    List<IntVector> inequalities = new ArrayList<>();
    IntVector level = IntVector.unit(cells + 1, cells);
    for (int v = 0; v < system.size(); v++) {
      long[] weights = new long[cells + 1];
      SumSystem.Sum sum =
          v < cells ? SumSystem.Sum.of(new int[] {v}) : system.sums().get(v - cells);
      IntStream.range(0, sum.cells().length)
          .forEach(i -> weights[sum.cells()[i]] = sum.weights()[i]);
      IntVector form = IntVector.of(weights);
      boolean isBare = isPlain && v < cells;
      (system.isFixed(v) ? equations : inequalities)
          .add(isBare ? form : form.minus(level.times(BigInteger.valueOf(system.lower()[v]))));
      if (!isBare && !system.isFixed(v) && system.upper()[v] != SumSystem.UNBOUNDED) {
        inequalities.add(level.times(BigInteger.valueOf(system.upper()[v])).minus(form));
      }
    }
    return Polytope.of(Lattice.kernel(equations, cells + 1), inequalities, level, run);
  }

  /** The lattice points of a polytope. */
  public Count points(Polytope polytope) {
    run.progress().phase("Counting");
    List<Function<Run, Polytope>> bases = polytope.inGoodBases();
    AtomicReferenceArray<@Nullable PolytopeStages> known = new AtomicReferenceArray<>(bases.size());
    IntFunction<PolytopeStages> stages =
        b ->
            Objects.requireNonNull(
                known.updateAndGet(
                    b,
                    made ->
                        made != null
                            ? made
                            : new PolytopeStages(bases.get(b).apply(run).shadows(run))));
    Optional<Count> exact =
        chosen(
            IntStream.range(0, bases.size())
                .<Way>mapToObj(
                    b -> (steps, own) -> Stages.count(stages.apply(b), steps, own).map(Count::of))
                .toList(),
            () -> Optional.of(polytope));
    if (exact.isPresent()) {
      return exact.get();
    }
    return IntStream.range(0, bases.size())
        .mapToObj(stages)
        .map(way -> new Estimation(way, 4L * way.size(), seed, run))
        .min(Comparator.comparingDouble(Estimation::spread))
        .orElseThrow()
        .count(samples, 1);
  }
}
