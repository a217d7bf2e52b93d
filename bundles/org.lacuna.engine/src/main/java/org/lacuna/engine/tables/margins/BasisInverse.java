package org.lacuna.engine.tables.margins;

import java.util.Arrays;

/**
 * The inverse of a simplex method's basis, in floating point, with a column for each sum. A copy
 * shares the columns that it has not changed, so going back to the original is cheap.
 */
final class BasisInverse {
  static final double TINY = 1e-9;

  private final double[][] columns;
  private final double[][] own;
  private final double[][] original;

  /** For the basis of the sums themselves. */
  BasisInverse(int size) {
    columns = new double[size][size];
    for (int r = 0; r < size; r++) {
      columns[r][r] = -1;
    }
    own = columns.clone();
    original = columns;
  }

  BasisInverse(BasisInverse start) {
    original = start.columns;
    columns = original.clone();
    own = new double[columns.length][0];
  }

  void reset() {
    System.arraycopy(original, 0, columns, 0, columns.length);
  }

  /** The inverse times a sparse column. */
  void times(SumSystem.Sum column, double[] product) {
    Arrays.fill(product, 0);
    for (int k = 0; k < column.cells().length; k++) {
      double[] entries = columns[column.cells()[k]];
      double weight = column.weights()[k];
      for (int i = 0; i < product.length; i++) {
        product[i] += weight * entries[i];
      }
    }
  }

  double[] row(int position) {
    double[] row = new double[columns.length];
    for (int r = 0; r < row.length; r++) {
      row[r] = columns[r][position];
    }
    return row;
  }

  /** Puts the column with this product into a position of the basis, and returns the work. */
  long pivot(int position, double[] product) {
    int[] support = new int[product.length];
    int count = 0;
    for (int i = 0; i < product.length; i++) {
      if (Math.abs(product[i]) > TINY) {
        support[count++] = i;
      }
    }
    long work = 10L * columns.length;
    for (int r = 0; r < columns.length; r++) {
      if (columns[r][position] != 0) {
        double factor = columns[r][position] / product[position];
        work += columns[r] == own[r] ? 0 : columns.length;
        double[] column = writable(r);
        for (int k = 0; k < count; k++) {
          double entry = column[support[k]] - factor * product[support[k]];
          column[support[k]] = Math.abs(entry) < 1e-12 ? 0 : entry;
        }
        column[position] = factor;
        work += 3L * count;
      }
    }
    return work;
  }

  @SuppressWarnings("ReferenceEquality")
  private double[] writable(int r) {
    if (columns[r] != own[r]) {
      if (own[r].length == 0) {
        own[r] = new double[columns.length];
      }
      System.arraycopy(columns[r], 0, own[r], 0, columns.length);
      columns[r] = own[r];
    }
    return columns[r];
  }
}
