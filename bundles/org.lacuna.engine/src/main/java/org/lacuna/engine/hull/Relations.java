package org.lacuna.engine.hull;

import java.math.BigInteger;
import java.util.Arrays;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.arith.RationalVector;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.cone.Tableau;
import org.lacuna.engine.sets.Bits;

/**
 * A basis of the linear relations among some generators.
 *
 * <p>A set has as many independent relations as it has generators beyond its rank. On a facet of a
 * cone of high dimension those are few, so ranks are cheaper to read here than from the generators.
 */
final class Relations {
  private final IntVector[] basis;

  private Relations(IntVector[] basis) {
    this.basis = basis;
  }

  /** The relations among so many first generators, of which the first d must be independent. */
  static Relations among(PointedCone cone, int placed) {
    Tableau simplex = cone.tableau();
    IntVector[] basis = new IntVector[placed - cone.dimension()];
    for (int i = 0; i < basis.length; i++) {
      int generator = cone.dimension() + i;
      RationalVector weights = simplex.perHeight(r -> simplex.row(r).get(generator));
      BigInteger[] relation = new BigInteger[placed];
      Arrays.fill(relation, BigInteger.ZERO);
      relation[generator] = weights.denominator().negate();
      for (int r = 0; r < simplex.dimension(); r++) {
        relation[simplex.basic(r)] = weights.numerators().get(r);
      }
      basis[i] = IntVector.of(Arrays.asList(relation)).primitive();
    }
    return new Relations(basis);
  }

  /** The relations that are left when some generators go. */
  Relations without(long[] gone) {
    IntVector[] rest = basis.clone();
    return new Relations(Arrays.copyOf(rest, eliminate(rest, Bits.elements(gone))));
  }

  /** By how much the rank of the generators falls when some of them go. */
  int rankLostWithout(long[] gone) {
    int[] columns = Bits.elements(gone);
    IntVector[] rest = new IntVector[basis.length];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = basis[i].select(columns);
    }
    Arrays.setAll(columns, c -> c);
    return columns.length - (basis.length - eliminate(rest, columns));
  }

  /** The generators that take part in a relation. */
  long[] support(int universe) {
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
  private static int eliminate(IntVector[] rows, int[] columns) {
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
