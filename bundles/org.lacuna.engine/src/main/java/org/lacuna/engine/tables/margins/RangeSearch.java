package org.lacuna.engine.tables.margins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.run.Run;

/**
 * The range of each variable of a system. The {@link Shuttle} gives first bounds, and every
 * solution that turns up may attain many of them. The others come down, by linear programs and
 * branching, until a solution attains them or their share of the work is spent.
 */
public final class RangeSearch {
  public static final int MOST_SUMS = FloatSimplex.MOST_SUMS;

  private static final int NODES_FOR_AN_END = 400;

  /** An end that stays open is tried so often, by other ways, while work is left. */
  private static final int PASSES = 3;

  /** So many ends are sought side by side, whatever the number of threads. */
  private static final int BATCH = 32;

  /** In multiplications, for all ends together, and the least and most for one. */
  private static final long WORK = 18_000_000_000L;

  private static final long LEAST_WORK = 300_000;
  private static final long MOST_WORK = 500_000_000;

  private final SumSystem system;
  private final Run run;

  /** Each of these has the lower end of variable v at 2v, negated, and its upper end at 2v + 1. */
  private final long[] limits;

  private final long[] attained;
  private final boolean[] looser;
  private long workLeft = WORK;

  /** A quick way to a solution in which a cell is as near to a value as may be. */
  public interface Guess {
    Guess NONE = (cell, value) -> Map.of();

    /** The cells that differ from those of the known solution, with their new values. */
    Map<Integer, Long> towards(int cell, long value);
  }

  /** What one end has come to, in the units of a part. */
  private record Found(long limit, boolean looser, Optional<long[]> solution, long work) {}

  /** The system must have passed the shuttle, which an existing solution assures. */
  public RangeSearch(SumSystem given, Run run) {
    this.system = Shuttle.narrowed(given, run).orElseThrow();
    this.run = run;
    this.limits = new long[2 * system.size()];
    this.attained = new long[limits.length];
    this.looser = new boolean[limits.length];
    Arrays.setAll(limits, e -> e % 2 == 0 ? -system.lower()[e / 2] : system.upper()[e / 2]);
    Arrays.fill(attained, Long.MIN_VALUE);
    Shuttle.unbounded(given).stream()
        .forEach(
            v -> {
              limits[2 * v + 1] = SumSystem.UNBOUNDED;
              attained[2 * v + 1] = SumSystem.UNBOUNDED;
            });
  }

  /** The ranges so far. They hold at any time, also after {@link #sharpen} has been stopped. */
  public List<Range> ranges() {
    return IntStream.range(0, system.size())
        .mapToObj(v -> new Range(end(2 * v), end(2 * v + 1)))
        .toList();
  }

  /**
   * Whether some linked sums are more than {@link #MOST_SUMS}, and so bound their cells only one at
   * a time.
   */
  public boolean isPastLimit() {
    return system.sums().size() > MOST_SUMS
        && system.parts().stream().anyMatch(part -> part.system().sums().size() > MOST_SUMS);
  }

  private Range.End end(int end) {
    return new Range.End(direction(end) * limits[end], !isOpen(end), looser[end]);
  }

  private static int direction(int end) {
    return end % 2 == 0 ? -1 : 1;
  }

  private boolean isOpen(int end) {
    return attained[end] < limits[end];
  }

  private void note(int variable, long value) {
    attained[2 * variable] = Math.max(attained[2 * variable], -value);
    attained[2 * variable + 1] = Math.max(attained[2 * variable + 1], value);
  }

  /**
   * @param solution the values of all variables in one
   * @param wanted groups of variables, of which the first get their share of the work first
   * @return the ranges
   */
  public List<Range> sharpen(long[] solution, Guess guess, List<BitSet> wanted) {
    run.progress().phase("Bounding the cells");
    for (int v = 0; v < solution.length; v++) {
      note(v, solution[v]);
    }
    List<SumSystem.Sum> columns = system.byCell();
    for (int end = 0; end < 2 * system.cells(); end++) {
      run.poll();
      if (columns.get(end / 2).cells().length == 0) {
        attained[end] = limits[end];
      } else if (isOpen(end)) {
        guess.towards(end / 2, direction(end) * limits[end]).forEach(this::note);
      }
    }
    List<SumSystem.Part> parts = new ArrayList<>(system.parts());
    parts.removeIf(part -> part.system().sums().size() > FloatSimplex.MOST_SUMS);
    parts.sort(Comparator.comparingInt(part -> part.variables().length));
    for (BitSet variables : wanted) {
      for (int pass = 0; pass < PASSES && (pass == 0 || workLeft > 0); pass++) {
        for (SumSystem.Part part : parts) {
          sharpen(part, part.own(solution), variables, pass);
        }
      }
    }
    // The shuttle may not have come round to a sum again whose last cell it has fixed.
    for (int s = 0; s < system.sums().size(); s++) {
      if (Arrays.stream(system.sums().get(s).cells()).allMatch(system::isFixed)) {
        int v = system.cells() + s;
        limits[2 * v] = -solution[v];
        limits[2 * v + 1] = solution[v];
      }
    }
    return ranges();
  }

  private void sharpen(SumSystem.Part part, long[] solution, BitSet wanted, int pass) {
    IntUnaryOperator inWhole = end -> 2 * part.variables()[end / 2] + end % 2;
    List<Integer> open = new ArrayList<>();
    for (int end = 0; end < 2 * solution.length; end++) {
      if (wanted.get(part.variables()[end / 2]) && isOpen(inWhole.applyAsInt(end))) {
        open.add(end);
      }
    }
    if (open.isEmpty()) {
      return;
    }
    // The ends that are far off come first, since their solutions attain the most others.
    open.sort(
        Comparator.comparingLong(
            end -> attained[inWhole.applyAsInt(end)] - limits[inWhole.applyAsInt(end)]));
    FloatSimplex start = new FloatSimplex(part.system(), solution);
    start.chooseBasis(run);
    Queue<FloatSimplex> idle = new ConcurrentLinkedQueue<>();
    for (int total = open.size();
        !open.isEmpty();
        open.removeIf(end -> !isOpen(inWhole.applyAsInt(end)))) {
      // Most ends need far less than their share.
      long share =
          Math.min(MOST_WORK, Math.max(LEAST_WORK, (pass == 0 ? 2 : 1) * workLeft / open.size()));
      List<Integer> batch = open.subList(0, Math.min(BATCH, open.size()));
      List<Found> found =
          run.map(
              batch.size(),
              b -> {
                FloatSimplex simplex =
                    Objects.requireNonNullElseGet(idle.poll(), () -> new FloatSimplex(start));
                simplex.reset(start, (long) PASSES * batch.get(b) + pass, share);
                Found end =
                    search(
                        simplex,
                        batch.get(b),
                        attained[inWhole.applyAsInt(batch.get(b))]
                            - direction(batch.get(b)) * part.shifts()[batch.get(b) / 2]);
                idle.add(simplex);
                return end;
              });
      for (int b = 0; b < batch.size(); b++) {
        int end = batch.get(b);
        int whole = inWhole.applyAsInt(end);
        limits[whole] =
            Math.min(limits[whole], found.get(b).limit + direction(end) * part.shifts()[end / 2]);
        looser[whole] |= found.get(b).looser;
        workLeft -= found.get(b).work;
        long[] values = found.get(b).solution.orElse(new long[0]);
        for (int v = 0; v < values.length; v++) {
          note(part.variables()[v], values[v] + part.shifts()[v]);
        }
      }
      batch.clear();
      run.progress().advance((long) total - open.size(), total);
    }
  }

  /** In units of direction·x: the proven limit comes down until a solution attains it. */
  private Found search(FloatSimplex simplex, int end, long known) {
    int variable = end / 2;
    int direction = direction(end);
    long before = simplex.workLeft;
    long limit = direction > 0 ? simplex.upper[variable] : -simplex.lower[variable];
    if (!simplex.push(variable, direction, direction * limit, run)) {
      limit = Confirmation.limit(simplex, variable, direction);
    }
    double[] extreme = simplex.values.clone();
    IntegerSearch search = new IntegerSearch(simplex, run.budget(NODES_FOR_AN_END), run);
    IntegerSearch.Outcome outcome = IntegerSearch.Outcome.NONE;
    while (limit > known && outcome == IntegerSearch.Outcome.NONE) {
      outcome = search.within(variable, direction, direction * limit, 0);
      limit -= outcome == IntegerSearch.Outcome.NONE ? 1 : 0;
    }
    return new Found(
        limit,
        direction * extreme[variable] > limit + FloatSimplex.TOLERANCE
            && Confirmation.exceeds(simplex.system, extreme, variable, direction, limit),
        outcome == IntegerSearch.Outcome.FOUND ? Optional.of(search.solution()) : Optional.empty(),
        before - simplex.workLeft);
  }
}
