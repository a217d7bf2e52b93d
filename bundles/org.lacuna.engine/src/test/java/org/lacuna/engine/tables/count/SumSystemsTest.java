package org.lacuna.engine.tables.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.cones.slices.Polytope;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.margins.Conflict;
import org.lacuna.engine.tables.margins.Explanation;
import org.lacuna.engine.tables.margins.Explanations;
import org.lacuna.engine.tables.margins.FirstSolution;
import org.lacuna.engine.tables.margins.Range;
import org.lacuna.engine.tables.margins.RangeSearch;
import org.lacuna.engine.tables.margins.Shuttle;
import org.lacuna.engine.tables.margins.SumSystem;

/**
 * Ranges, reasons, conflicts and counts of small seeded systems, beside a list of all their
 * solutions.
 */
class SumSystemsTest {
  private static final int TOP = 7;

  /** Every cell is bounded by its own range or by the last sum. */
  private static SumSystem random(Random random) {
    int cells = random.nextInt(7);
    long[] table =
        random.longs(cells, 0, 3).map(n -> n / 2 + random.nextInt(2) * (n % 2)).toArray();
    List<SumSystem.Sum> sums = new ArrayList<>();
    boolean isWeighted = random.nextInt(4) == 0;
    for (int s = random.nextInt(5); s > 0; s--) {
      int[] members = IntStream.range(0, cells).filter(c -> random.nextBoolean()).toArray();
      sums.add(
          isWeighted
              ? new SumSystem.Sum(
                  members, random.longs(members.length, -1, 3).map(w -> w == 0 ? 3 : w).toArray())
              : SumSystem.Sum.of(members));
    }
    sums.add(SumSystem.Sum.of(IntStream.range(0, cells).toArray()));
    SumSystem system =
        new SumSystem(sums, new long[cells + sums.size()], new long[cells + sums.size()]);
    long[] values = system.completed(table);
    boolean isPlain = random.nextBoolean();
    for (int v = 0; v < values.length; v++) {
      long value = values[v] + (v >= cells && random.nextInt(8) == 0 ? 1 : 0);
      int slack = isPlain ? 0 : random.nextInt(4) / 2;
      boolean isOpen = v < cells && (isPlain || random.nextBoolean());
      system.lower()[v] = isOpen ? 0 : v < cells ? Math.max(0, value - slack) : value - slack;
      system.upper()[v] = isOpen ? SumSystem.UNBOUNDED : value + slack;
    }
    return system;
  }

  private static List<long[]> all(SumSystem system) {
    List<long[]> found = new ArrayList<>();
    list(system, new long[system.cells()], 0, TOP + 2, found);
    return found;
  }

  private static void list(
      SumSystem system, long[] cells, int cell, long left, List<long[]> found) {
    if (cell == cells.length) {
      long[] values = system.completed(cells);
      if (IntStream.range(0, values.length)
          .allMatch(v -> system.lower()[v] <= values[v] && values[v] <= system.upper()[v])) {
        found.add(values);
      }
      return;
    }
    for (cells[cell] = 0; cells[cell] <= left; cells[cell]++) {
      list(system, cells, cell + 1, left - cells[cell], found);
    }
  }

  @Test
  void rangesAndReasonsAreThoseOfTheList() {
    Random random = new Random(1);
    int reasons = 0;
    int conflicts = 0;
    for (int i = 0; i < 400; i++) {
      SumSystem system = random(random);
      List<long[]> all = all(system);
      try (Run run = new Run(1 + i % 2, Progress.NONE)) {
        FirstSolution first = FirstSolution.of(system, FirstSolution.FEW_NODES, run);
        assertEquals(all.isEmpty(), first.isNone());
        assertEquals(
            BigDecimal.valueOf(all.size()),
            new Counting(false, 0, 1, run).solutions(system).orElseThrow().value());
        if (all.isEmpty()) {
          assertContradict(system, Conflict.of(system, run));
          conflicts++;
          continue;
        }
        BitSet wanted = new BitSet();
        wanted.set(0, system.size());
        List<Range> ranges =
            new RangeSearch(system, run)
                .sharpen(first.values().orElseThrow(), RangeSearch.Guess.NONE, List.of(wanted));
        Explanations explanations = new Explanations(system, first.values().orElseThrow(), run);
        for (int v = 0; v < system.size(); v++) {
          int variable = v;
          LongSummaryStatistics seen = all.stream().mapToLong(x -> x[variable]).summaryStatistics();
          Range range = ranges.get(v);
          assertEquals(
              List.of(seen.getMin(), true, seen.getMax(), true),
              List.of(
                  range.lower().value(),
                  range.lower().sharp(),
                  range.upper().value(),
                  range.upper().sharp()),
              "case " + i);
          for (Explanation reason : explanations.of(v, range, true)) {
            assertHolds(reason, system, range, all);
            reasons++;
          }
        }
      }
    }
    assertTrue(reasons > 300 && conflicts > 20, reasons + " reasons, " + conflicts + " conflicts");
  }

  private static void assertContradict(SumSystem system, List<Integer> conflict) {
    SumSystem few = system.copy();
    for (int v = 0; v < system.size(); v++) {
      few.lower()[v] =
          conflict.contains(v) ? system.lower()[v] : v < system.cells() ? 0 : Long.MIN_VALUE;
      few.upper()[v] = conflict.contains(v) ? system.upper()[v] : SumSystem.UNBOUNDED;
    }
    assertEquals(0, all(few).size());
  }

  private static void assertHolds(
      Explanation reason, SumSystem system, Range range, List<long[]> all) {
    for (long[] values : all) {
      long sum =
          reason.terms().entrySet().stream()
              .mapToLong(term -> term.getValue() * values[term.getKey()])
              .sum();
      int order = Long.compare(sum, reason.denominator() * values[reason.variable()]);
      assertTrue(order == 0 || order == reason.direction());
    }
    long bound =
        reason.terms().entrySet().stream()
            .mapToLong(
                term ->
                    term.getValue()
                        * (reason.direction() * term.getValue() > 0
                                ? system.upper()
                                : system.lower())
                            [term.getKey()])
            .sum();
    assertEquals(
        reason.direction() < 0 ? -range.lower().value() : range.upper().value(),
        Math.floorDiv(reason.direction() < 0 ? -bound : bound, reason.denominator()));
  }

  /** All line sums of a seeded table, some of whose cells may be impossible. */
  private static SumSystem lineSums(Random random, int[] sizes, int top, boolean hasZeros) {
    int cells = Arrays.stream(sizes).reduce(1, Math::multiplyExact);
    List<SumSystem.Sum> sums = new ArrayList<>();
    for (int a = 0, stride = 1; a < sizes.length; stride *= sizes[a++]) {
      for (int first = 0; first < cells; first++) {
        int start = first;
        int step = stride;
        if (first / stride % sizes[a] == 0) {
          sums.add(
              SumSystem.Sum.of(
                  IntStream.range(0, sizes[a]).map(level -> start + level * step).toArray()));
        }
      }
    }
    long[] table = random.longs(cells, 0, top).toArray();
    int zero = random.nextInt(cells);
    table[zero] = 0;
    long[] values = SumSystem.of(cells, sums, IntVector.zero(sums.size())).completed(table);
    SumSystem system =
        SumSystem.of(cells, sums, IntVector.of(Arrays.copyOfRange(values, cells, values.length)));
    system.upper()[zero] = hasZeros ? 0 : SumSystem.UNBOUNDED;
    return system;
  }

  @Test
  void theTwoWayCountAndTheEstimatesAgreeWithPlainDynamicProgramming() {
    Random random = new Random(2);
    double squares = 0;
    for (int i = 0; i < 60; i++) {
      int[] sizes =
          i % 3 == 0
              ? new int[] {3, 3, 2 + i % 2}
              : new int[] {2 + random.nextInt(4), 2 + random.nextInt(4)};
      SumSystem system =
          lineSums(random, sizes, sizes[0] * sizes[1] < 10 && i % 3 > 0 ? 40 : 4, i % 4 == 1);
      try (Run run = new Run(1 + i % 2, Progress.NONE)) {
        SumSystem narrow = Shuttle.narrowed(system, run).orElseThrow();
        BigInteger plain = Stages.count(new SumStages(narrow), Long.MAX_VALUE, run).orElseThrow();
        assertEquals(
            new BigDecimal(plain),
            new Counting(true, 0, 1, run).solutions(system).orElseThrow().value());
        Count estimate =
            new Estimation(new TableSampler(narrow, i % 5 > 0, run), 1, i, run).count(4000, 1);
        double off =
            (estimate.value().doubleValue() / plain.doubleValue() - 1)
                / (estimate.relativeError() + 1e-9);
        assertTrue(Math.abs(off) < 4.5, "case " + i + " is off by " + off + " standard errors");
        squares += off * off;
      }
    }
    assertTrue(squares > 20 && squares < 110, "the errors are misjudged: " + squares);
  }

  @Test
  void aPolytopesPointsAreCountedAsTheyAreListed() {
    Random random = new Random(3);
    for (int i = 0; i < 60; i++) {
      int length = 2 + i % 4;
      List<IntVector> forms = new ArrayList<>();
      for (int c = 1; c < length; c++) {
        forms.add(
            IntVector.unit(length, 0).times(BigInteger.valueOf(4)).plus(IntVector.unit(length, c)));
        forms.add(
            IntVector.unit(length, 0)
                .times(BigInteger.valueOf(3))
                .minus(IntVector.unit(length, c)));
        forms.add(IntVector.of(random.longs(length, -5, 7).toArray()));
      }
      try (Run run = new Run(1 + i % 2, Progress.NONE)) {
        Polytope polytope =
            Polytope.of(
                    Lattice.spannedBy(IntVector.units(length), length),
                    forms,
                    IntVector.unit(length, 0),
                    run)
                .orElseThrow();
        int listed = polytope.points(run).size();
        assertEquals(
            BigDecimal.valueOf(listed), new Counting(false, 0, 1, run).points(polytope).value());
        if (listed > 0) {
          Count estimate =
              new Estimation(new PolytopeStages(polytope.shadows(run)), 1, i, run).count(3000, 1);
          assertEquals(
              1, estimate.value().doubleValue() / listed, 4.5 * estimate.relativeError() + 1e-9);
        }
      }
    }
  }
}
