package org.lacuna.engine.tables.margins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.LogLinearModel;

class FibreSearchTest {
  /**
   * The columns of a table with all two-way margins, or with row and column sums if it has two
   * axes, from some cell on.
   */
  private static List<IntVector> columns(int axes, int levels, int firstCell) {
    List<IntVector> columns = new ArrayList<>();
    for (int cell = firstCell; cell < Math.pow(levels, axes); cell++) {
      IntVector column = IntVector.zero(0);
      for (int a = 0; a < axes; a++) {
        for (int b = axes == 2 ? a : a + 1; b < (axes == 2 ? a + 1 : axes); b++) {
          column =
              column.concat(
                  IntVector.unit(
                      levels * levels,
                      cell / (int) Math.pow(levels, a) % levels * levels
                          + cell / (int) Math.pow(levels, b) % levels));
        }
      }
      columns.add(column);
    }
    return columns;
  }

  private static Fibre search(
      int kind, List<IntVector> columns, IntVector sides, Optional<long[]> known, Run run) {
    int axes = List.of(3, 4, 2, 2).get(kind);
    List<Set<Integer>> margins = new ArrayList<>();
    for (int a = 0; a < axes; a++) {
      for (int b = axes == 2 ? a : a + 1; b < (axes == 2 ? a + 1 : axes); b++) {
        margins.add(Set.copyOf(List.of(a, b)));
      }
    }
    int first = kind == 2 ? 1 : 0;
    LogLinearModel model =
        new LogLinearModel(
            Collections.nCopies(axes, axes == 4 ? 2 : 3),
            margins,
            IntStream.range(first, first + columns.size()).boxed().toList());
    List<SumSystem.Sum> sums =
        IntStream.range(0, sides.size())
            .mapToObj(
                r ->
                    SumSystem.Sum.of(
                        IntStream.range(0, columns.size())
                            .filter(c -> columns.get(c).signum(r) > 0)
                            .toArray()))
            .toList();
    return new FibreSearch(model, SumSystem.of(columns.size(), sums, sides), run).from(known);
  }

  @Test
  void agreesWithEnumeration() {
    Random random = new Random(1);
    Set<String> seen = new TreeSet<>();
    for (int i = 0; i < 300; i++) {
      List<IntVector> columns =
          List.of(columns(3, 3, 0), columns(4, 2, 0), columns(2, 3, 1), columns(2, 3, 0))
              .get(i % 7 % 4);
      IntVector table =
          IntVector.of(
              random
                  .longs(columns.size(), 0, 5)
                  .map(n -> n / 2 + n / 4 - (n == 2 ? 1 : 0))
                  .toArray());
      boolean shifted = i % 4 == 0;
      IntVector moved =
          table
              .combination(columns, columns.get(0).size())
              .minus(
                  shifted
                      ? columns.get(random.nextInt(columns.size()))
                      : IntVector.zero(columns.get(0).size()));
      if (!moved.isNonnegative()) {
        continue;
      }
      List<long[]> all = new ArrayList<>();
      enumerate(columns, moved, new long[columns.size()], 0, all);
      Fibre fibre;
      try (Run run = new Run(1 + i % 5 / 3, Progress.NONE)) {
        fibre =
            search(
                i % 7 % 4,
                columns,
                moved,
                i % 2 == 0 ? Optional.empty() : Optional.of(table.words()),
                run);
      }
      assertEquals(!all.isEmpty(), fibre.solution().filter(RationalVector::isIntegral).isPresent());
      seen.add(!all.isEmpty() ? "table" : fibre.violated().isPresent() ? "impossible" : "hole");
      for (int c = 0; c < columns.size() && !all.isEmpty(); c++) {
        int cell = c;
        LongSummaryStatistics range = all.stream().mapToLong(x -> x[cell]).summaryStatistics();
        Range found = fibre.ranges().get(c);
        assertEquals(
            List.of(range.getMin(), true, range.getMax(), true),
            List.of(
                found.lower().value(),
                found.lower().sharp(),
                found.upper().value(),
                found.upper().sharp()));
        assertEquals(
            !Membership.of(columns, moved.size(), Run.quiet())
                .contains(moved.times(BigInteger.valueOf(1000)).minus(columns.get(c))),
            fibre.forcedZero().orElseThrow().contains(c));
        if (found.upper().looser()) {
          seen.add("looser");
        }
      }
    }
    assertTrue(seen.containsAll(List.of("table", "impossible", "looser")), seen.toString());
  }

  private static void enumerate(
      List<IntVector> columns, IntVector rest, long[] table, int cell, List<long[]> all) {
    if (IntStream.range(0, rest.size())
        .anyMatch(
            r ->
                rest.signum(r) > 0
                    && columns.stream().skip(cell).allMatch(column -> column.signum(r) == 0))) {
      return;
    }
    if (cell == table.length) {
      all.add(table.clone());
      return;
    }
    table[cell] = 0;
    for (IntVector left = rest;
        left.isNonnegative();
        left = left.minus(columns.get(cell)), table[cell]++) {
      enumerate(columns, left, table, cell + 1, all);
    }
  }
}
