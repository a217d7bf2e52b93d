package org.lacuna.model.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LinearSymmetry;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.Covariate;
import org.lacuna.model.DefiningMatrix;
import org.lacuna.model.LatticeKind;

/** Builds a table's defining matrix. */
final class TableMatrix {
  private TableMatrix() {}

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
    int[] firstRow = new int[margins.size() + table.statistics().size()];
    for (int m = 0; m < firstRow.length; m++) {
      firstRow[m] = matrix.rows();
      for (String label :
          m < margins.size()
              ? labels(table, margins.get(m))
              : table.statistics().get(m - margins.size()).labels()) {
        matrix.row(label, m);
      }
    }
    List<List<Integer>> cells = table.freeCells();
    List<IntVector> columns = new ArrayList<>();
    for (List<Integer> cell : cells) {
      run.poll();
      long[] entries = new long[matrix.rows()];
      for (int m = 0; m < margins.size(); m++) {
        entries[firstRow[m] + table.place(margins.get(m), cell)] = 1;
      }
      for (int m = margins.size(); m < firstRow.length; m++) {
        Covariate covariate = table.statistics().get(m - margins.size()).covariate();
        int place = table.place(table.allAxes(), cell);
        entries[firstRow[m] + covariate.sums()[place]] = covariate.values()[place];
      }
      columns.add(IntVector.of(entries));
      matrix.column(
          "(" + String.join(", ", table.levelsOf(cell)) + ")",
          cell.get(0),
          columns.get(columns.size() - 1));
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
