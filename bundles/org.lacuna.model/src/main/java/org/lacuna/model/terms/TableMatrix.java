package org.lacuna.model.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LinearSymmetry;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.Covariate;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.engine.tables.margins.SumSystem;
import org.lacuna.model.DefiningMatrix;
import org.lacuna.model.LatticeKind;

/** A table's defining matrix, and what can be had of it without building it. */
public final class TableMatrix {
  private TableMatrix() {}

  /** For each margin and statistic its first row, and then the number of rows. */
  private static int[] firstRows(TableTerms table) {
    int margins = table.margins().size();
    int[] first = new int[margins + table.statistics().size() + 1];
    for (int m = 0; m + 1 < first.length; m++) {
      first[m + 1] =
          first[m]
              + (m < margins
                  ? table.margins().get(m).stream()
                      .mapToInt(table::size)
                      .reduce(1, Math::multiplyExact)
                  : table.statistics().get(m - margins).labels().size());
    }
    return first;
  }

  public static int rows(TableTerms table) {
    return firstRows(table)[table.margins().size() + table.statistics().size()];
  }

  private static IntVector column(TableTerms table, int[] firstRow, List<Integer> cell) {
    List<List<Integer>> margins = table.margins();
    long[] entries = new long[firstRow[firstRow.length - 1]];
    for (int m = 0; m < margins.size(); m++) {
      entries[firstRow[m] + table.place(margins.get(m), cell)] = 1;
    }
    for (int m = margins.size(); m + 1 < firstRow.length; m++) {
      Covariate covariate = table.statistics().get(m - margins.size()).covariate();
      int place = table.place(table.allAxes(), cell);
      entries[firstRow[m] + covariate.sums()[place]] = covariate.values()[place];
    }
    return IntVector.of(entries);
  }

  /**
   * What a table's data say of its free cells. Unless it has a publication, the sums are the
   * matrix's rows.
   */
  public static SumSystem system(TableTerms table) {
    if (table.publication().isPresent()) {
      return table.publication().get().knowledge(table).system();
    }
    int[] firstRow = firstRows(table);
    int margins = table.margins().size();
    List<List<Integer>> cells = table.freeCells();
    List<IntStream.Builder> members =
        Stream.generate(IntStream::builder).limit(rows(table)).toList();
    List<LongStream.Builder> weights =
        Stream.generate(LongStream::builder).limit(rows(table)).toList();
    List<Integer> axes = table.allAxes();
    IntVector counts = table.observed().orElseGet(() -> IntVector.zero(cells.size()));
    for (int c = 0; c < cells.size(); c++) {
      int place = table.place(axes, cells.get(c));
      for (int m = 0; m + 1 < firstRow.length; m++) {
        int row =
            firstRow[m]
                + (m < margins
                    ? table.place(table.margins().get(m), cells.get(c))
                    : table.statistics().get(m - margins).covariate().sums()[place]);
        long weight =
            m < margins ? 1 : table.statistics().get(m - margins).covariate().values()[place];
        if (weight != 0) {
          members.get(row).add(c);
          weights.get(row).add(weight);
        }
      }
    }
    List<SumSystem.Sum> sums = new ArrayList<>();
    List<BigInteger> sides = new ArrayList<>();
    for (int r = 0; r < members.size(); r++) {
      SumSystem.Sum sum =
          new SumSystem.Sum(members.get(r).build().toArray(), weights.get(r).build().toArray());
      sums.add(sum);
      sides.add(counts.select(sum.cells()).dot(IntVector.of(sum.weights())));
    }
    return SumSystem.of(cells.size(), sums, table.published().orElseGet(() -> IntVector.of(sides)));
  }

  /** The matrix times a table with few cells other than zero. */
  public static IntVector times(TableTerms table, IntVector counts) {
    int[] firstRow = firstRows(table);
    LogLinearModel design = table.design();
    IntVector sum = IntVector.zero(rows(table));
    for (int c = 0; c < counts.size(); c++) {
      if (counts.signum(c) != 0) {
        int place = design.cells().get(c);
        List<Integer> cell =
            table.allAxes().stream()
                .map(axis -> place / design.stride(axis) % table.size(axis))
                .toList();
        sum = sum.combine(BigInteger.ONE, column(table, firstRow, cell), counts.get(c));
      }
    }
    return sum;
  }

  public static List<String> rowLabels(TableTerms table) {
    return Stream.concat(
            table.margins().stream().flatMap(margin -> labels(table, margin).stream()),
            table.statistics().stream().flatMap(statistic -> statistic.labels().stream()))
        .toList();
  }

  public static String label(TableTerms table, List<Integer> cell) {
    return "(" + String.join(", ", table.levelsOf(cell)) + ")";
  }

  /** The first free cell whose column a vector is, if there is one. */
  public static Optional<List<Integer>> cellOf(TableTerms table, IntVector vector) {
    int[] firstRow = firstRows(table);
    for (List<Integer> cell : table.freeCells()) {
      if (IntStream.range(0, table.margins().size())
              .allMatch(
                  m -> vector.signum(firstRow[m] + table.place(table.margins().get(m), cell)) != 0)
          && column(table, firstRow, cell).equals(vector)) {
        return Optional.of(cell);
      }
    }
    return Optional.empty();
  }

  static DefiningMatrix of(TableTerms table, Run run) {
    List<List<Integer>> margins = table.margins();
    Function<List<Integer>, BigInteger> cellsOn =
        chosen ->
            MatrixSize.cells(chosen.stream().map(axis -> BigInteger.valueOf(table.size(axis))));
    BigInteger others =
        BigInteger.valueOf(
            table.statistics().stream().mapToLong(statistic -> statistic.labels().size()).sum());
    new MatrixSize(
            margins.stream().map(cellsOn).reduce(others, BigInteger::add),
            cellsOn.apply(table.allAxes()))
        .excess()
        .ifPresent(
            excess -> {
              throw new LimitException(excess);
            });
    MatrixBuilder matrix = new MatrixBuilder(LatticeKind.GENERATED);
    int[] firstRow = firstRows(table);
    List<String> labels = rowLabels(table);
    for (int m = 0; m + 1 < firstRow.length; m++) {
      for (String label : labels.subList(firstRow[m], firstRow[m + 1])) {
        matrix.row(label, m);
      }
    }
    List<List<Integer>> cells = table.freeCells();
    List<IntVector> columns = new ArrayList<>();
    for (List<Integer> cell : cells) {
      run.poll();
      columns.add(column(table, firstRow, cell));
      matrix.column(label(table, cell), cell.get(0), columns.get(columns.size() - 1));
    }
    if (table.statistics().isEmpty()) {
      matrix.symmetries(cells, TableSymmetry.generators(table, run));
    } else {
      // Which permutations of levels remain, such as a reversal of scores, is best read off the
      // matrix.
      matrix
          .build()
          .getSymmetries()
          .addAll(LinearSymmetry.of(new Cone(matrix.rows(), columns, columns, List.of()), run));
    }
    return matrix.build();
  }

  private static List<String> labels(TableTerms table, List<Integer> margin) {
    return table.cellsOf(margin).stream()
        .map(
            cell ->
                table.allAxes().stream()
                    .map(
                        a ->
                            margin.contains(a)
                                ? table.axes().get(a).levels().get(cell.get(margin.indexOf(a)))
                                : "+")
                    .collect(Collectors.joining(", ", "(", ")")))
        .toList();
  }
}
