package org.lacuna.model.terms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.model.DefiningMatrix;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.LatticeKind;
import org.lacuna.model.MatrixColumn;
import org.lacuna.model.MatrixRow;

/** Collects the rows, columns and symmetries of a defining matrix. */
final class MatrixBuilder {
  private final DefiningMatrix matrix = LacunaFactory.eINSTANCE.createDefiningMatrix();

  MatrixBuilder(LatticeKind lattice) {
    matrix.setLattice(lattice);
  }

  void row(String label, int block) {
    MatrixRow row = LacunaFactory.eINSTANCE.createMatrixRow();
    row.setLabel(label);
    row.setBlock(block);
    matrix.getRows().add(row);
  }

  int rows() {
    return matrix.getRows().size();
  }

  void column(String label, int block, IntVector entries) {
    MatrixColumn column = LacunaFactory.eINSTANCE.createMatrixColumn();
    column.setLabel(label);
    column.setBlock(block);
    column.setEntries(entries);
    matrix.getColumns().add(column);
  }

  /** Adds maps of the things that the columns stand for. Of equal things, the first is moved. */
  <T> void symmetries(List<T> columns, List<UnaryOperator<T>> maps) {
    Map<T, Integer> first = new HashMap<>();
    for (int c = 0; c < columns.size(); c++) {
      first.putIfAbsent(columns.get(c), c);
    }
    for (UnaryOperator<T> map : maps) {
      Permutation symmetry =
          Permutation.of(
              columns.size(),
              c ->
                  Objects.equals(first.get(columns.get(c)), c)
                      ? Objects.requireNonNull(first.get(map.apply(columns.get(c))))
                      : c);
      if (!symmetry.isIdentity()) {
        matrix.getSymmetries().add(symmetry);
      }
    }
  }

  DefiningMatrix build() {
    return matrix;
  }
}
