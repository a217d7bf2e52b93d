package org.lacuna.engine.cones.hull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.cone.Tableau;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * A basis of the linear relations among some generators.
 *
 * <p>A set has as many independent relations as it has generators beyond its rank. On a facet of a
 * cone of high dimension those are few, so ranks are cheaper to read here than from the generators.
 */
final class Relations implements Ranks {
  private final IntVector[] basis;

  private Relations(IntVector[] basis) {
    this.basis = basis;
  }

  /** The relations among so many first generators, of which the first d must be independent. */
  static Relations among(PointedCone cone, int placed) {
    int dimension = cone.dimension();
    Tableau simplex = cone.tableau();
    int[] rowOf = new int[placed];
    Arrays.fill(rowOf, dimension + 1);
    for (int r = 0; r < dimension; r++) {
      rowOf[simplex.basic(r)] = r;
    }
    List<IntVector> basis = new ArrayList<>();
    for (int column : Bits.elements(Bits.range(placed, dimension, placed))) {
      RationalVector weights = simplex.perHeight(r -> simplex.row(r).get(column));
      rowOf[column] = dimension;
      basis.add(
          weights
              .numerators()
              .concat(IntVector.of(List.of(weights.denominator().negate(), BigInteger.ZERO)))
              .select(rowOf));
      rowOf[column] = dimension + 1;
    }
    return new Relations(basis.toArray(new IntVector[0]));
  }

  /** The relations that are left when some generators go. */
  Relations without(long[] gone) {
    IntVector[] rest = basis.clone();
    return new Relations(Arrays.copyOf(rest, eliminate(rest, Bits.elements(gone))));
  }

  @Override
  public int rankLostWithout(long[] gone) {
    int[] columns = Bits.elements(gone);
    IntVector[] rest = new IntVector[basis.length];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = basis[i].select(columns);
    }
    Arrays.setAll(columns, c -> c);
    return columns.length - (basis.length - eliminate(rest, columns));
  }

  @Override
  public long[] support(int universe) {
    long[] support = Bits.empty(universe);
    for (IntVector relation : basis) {
      for (int g = 0; g < relation.size(); g++) {
        support[g >>> 6] |= (long) (relation.signum(g) & 1) << g;
      }
    }
    return support;
  }

  /**
   * Clears the columns, and returns how many rows are left, at the front. The last columns go
   * first, since each of those is in one relation only.
   */
  static int eliminate(IntVector[] rows, int[] columns) {
    int count = rows.length;
    for (int c = columns.length - 1; c >= 0 && count > 0; c--) {
      int column = columns[c];
      int first = 0;
      while (first < count && rows[first].signum(column) == 0) {
        first++;
      }
      if (first == count) {
        continue;
      }
      IntVector pivot = rows[first];
      count--;
      for (int r = first; r < count; r++) {
        IntVector row = rows[r + 1];
        rows[r] = row.signum(column) == 0 ? row : row.eliminate(pivot, column);
      }
    }
    return count;
  }
}
