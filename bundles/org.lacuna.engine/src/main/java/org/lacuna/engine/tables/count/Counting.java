package org.lacuna.engine.tables.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.slices.Polytope;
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

  private long steps() {
    return isExact ? Long.MAX_VALUE : run.budget(STEPS);
  }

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
    List<SumSystem> open = new ArrayList<>();
    for (SumSystem.Part part : system.parts()) {
      Optional<TwoWayCount> twoWay =
          isPlain ? TwoWayCount.of(part.system(), steps(), run) : Optional.empty();
      Optional<BigInteger> own =
          twoWay.isPresent()
              ? twoWay.get().count()
              : Stages.count(new SumStages(part.system()), steps(), run);
      exact = exact.multiply(own.orElse(BigInteger.ONE));
      if (own.isEmpty()) {
        open.add(part.system());
      }
    }
    if (!open.isEmpty() && FirstSolution.of(given, 0, run).isNone()) {
      exact = BigInteger.ZERO;
    }
    Count count = Count.of(exact);
    for (int p = 0; p < open.size() && exact.signum() > 0; p++) {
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

  /** The lattice points of a polytope. */
  public Count points(Polytope polytope) {
    run.progress().phase("Counting");
    List<PolytopeStages> ways = new ArrayList<>();
    for (Function<Run, Polytope> basis : polytope.inGoodBases()) {
      ways.add(new PolytopeStages(basis.apply(run).shadows(run)));
      Optional<BigInteger> exact = Stages.count(ways.get(ways.size() - 1), run.budget(STEPS), run);
      if (exact.isPresent()) {
        return Count.of(exact.get());
      }
    }
    if (isExact) {
      return Count.of(
          Race.first(
                  ways.stream()
                      .<Function<Run, Optional<BigInteger>>>map(
                          way -> own -> Stages.count(way, steps(), own))
                      .toList(),
                  run)
              .orElseThrow());
    }
    return ways.stream()
        .map(way -> new Estimation(way, 4L * way.size(), seed, run))
        .min(Comparator.comparingDouble(Estimation::spread))
        .orElseThrow()
        .count(samples, 1);
  }
}
