package org.lacuna.engine.cones.cone;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * The facets of a simplex, each given by its values on a list of columns.
 *
 * <p>Row r is positive on the column {@code basic(r)} and zero on the other basic columns. Rows are
 * primitive, so when the columns generate the lattice, an entry is a lattice height. A row without
 * a basic column vanishes on all that could have entered.
 */
public final class Tableau implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int[] basis;
  private final IntVector[] rows;

  private Tableau(int[] basis, IntVector[] rows) {
    this.basis = basis;
    this.rows = rows;
  }

  /**
   * The simplex of the first independent generators. The unit vectors follow the generators as
   * further columns, so the tail of each row is its linear form in coordinates.
   */
  public static Tableau first(List<IntVector> generators, int dimension) {
    List<IntVector> coordinates = IntVector.transpose(generators, dimension);
    IntVector[] rows = new IntVector[dimension];
    Arrays.setAll(rows, r -> coordinates.get(r).concat(IntVector.unit(dimension, r)));
    int[] basis = new int[dimension];
    Arrays.fill(basis, -1);
    Tableau tableau = new Tableau(basis, rows);
    tableau.fill(IntStream.range(0, generators.size()).toArray());
    return tableau;
  }

  /** The numbers below a count, with the basic columns first. */
  public int[] basisFirst(int count) {
    return IntStream.concat(Arrays.stream(basis).sorted(), IntStream.range(0, count))
        .distinct()
        .toArray();
  }

  /** Enters the columns, in order, into rows that have no basic column. */
  private void fill(int[] columns) {
    int[] open = new int[basis.length];
    int count = 0;
    for (int r = 0; r < basis.length; r++) {
      if (basis[r] < 0) {
        open[count++] = r;
      }
    }
    for (int c = 0; c < columns.length && count > 0; c++) {
      for (int i = count - 1; i >= 0; i--) {
        if (rows[open[i]].signum(columns[c]) != 0) {
          pivot(open[i], columns[c]);
          open[i] = open[--count];
          break;
        }
      }
    }
  }

  /** A simplex among the members, which keeps the basic columns that are members. */
  public Tableau inside(long[] members) {
    Tableau tableau = copy();
    for (int r = 0; r < basis.length; r++) {
      if (basis[r] >= 0 && !Bits.has(members, basis[r])) {
        tableau.basis[r] = -1;
      }
    }
    tableau.fill(Bits.elements(members));
    return tableau;
  }

  /** The same simplex on some columns, in the given order. The others leave the basis. */
  public Tableau onColumns(int[] columns) {
    int[] place = new int[rows.length == 0 ? 0 : rows[0].size()];
    for (int c = 0; c < columns.length && rows.length > 0; c++) {
      place[columns[c]] = c + 1;
    }
    int[] kept = new int[basis.length];
    IntVector[] shorter = new IntVector[rows.length];
    for (int r = 0; r < rows.length; r++) {
      kept[r] = basis[r] < 0 ? -1 : place[basis[r]] - 1;
      shorter[r] = rows[r].select(columns);
    }
    return new Tableau(kept, shorter);
  }

  /** The face of the simplex that the basic columns of some rows span. */
  public Tableau onRows(IntPredicate isKept) {
    int[] kept = new int[basis.length];
    IntVector[] fewer = new IntVector[rows.length];
    int count = 0;
    for (int r = 0; r < rows.length; r++) {
      if (isKept.test(r)) {
        kept[count] = basis[r];
        fewer[count++] = rows[r];
      }
    }
    return new Tableau(Arrays.copyOf(kept, count), Arrays.copyOf(fewer, count));
  }

  public Tableau copy() {
    return new Tableau(basis.clone(), rows.clone());
  }

  /** Makes the column basic in the row. */
  public void pivot(int row, int column) {
    if (rows[row].signum(column) < 0) {
      rows[row] = rows[row].negate();
    }
    for (int r = 0; r < rows.length; r++) {
      if (r != row && rows[r].signum(column) != 0) {
        rows[r] = rows[r].eliminate(rows[row], column);
      }
    }
    basis[row] = column;
  }

  public int dimension() {
    return rows.length;
  }

  public int rank() {
    int rank = 0;
    for (int column : basis) {
      if (column >= 0) {
        rank++;
      }
    }
    return rank;
  }

  /** The row's basic column, or -1. */
  public int basic(int row) {
    return basis[row];
  }

  public int[] basis() {
    return basis.clone();
  }

  public IntVector row(int row) {
    return rows[row];
  }

  public BigInteger height(int row) {
    return rows[row].get(basis[row]);
  }

  /** Divides each row's number by the row's height. */
  public RationalVector perHeight(IntFunction<BigInteger> numberOfRow) {
    BigInteger[] numbers = new BigInteger[rows.length];
    BigInteger common = BigInteger.ONE;
    for (int r = 0; r < rows.length; r++) {
      numbers[r] = basis[r] < 0 ? BigInteger.ZERO : numberOfRow.apply(r);
      if (numbers[r].signum() != 0 && !rows[r].isUnit(basis[r])) {
        common = RationalVector.lcm(common, height(r));
      }
    }
    for (int r = 0; r < rows.length; r++) {
      if (numbers[r].signum() != 0 && !height(r).equals(common)) {
        numbers[r] = numbers[r].multiply(common.divide(height(r)));
      }
    }
    return new RationalVector(IntVector.of(Arrays.asList(numbers)), common);
  }
}
