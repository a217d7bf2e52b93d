package org.lacuna.engine.cones.hull;

import java.util.Arrays;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.cone.Tableau;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * Ranks from the tableau of a simplex among the generators. It has at most d rows, however many
 * {@link Relations} there are.
 *
 * <p>A basic generator that goes lowers the rank, unless another can enter its row. So the loss is
 * the number of such rows, less their rank on the generators that stay.
 */
final class TableauRanks implements Ranks {
  /** The generator of each column. */
  private final int[] members;

  private final Tableau simplex;

  /** The columns that are not basic. */
  private final int[] others;

  TableauRanks(PointedCone cone, long[] generators) {
    this.members = Bits.elements(generators);
    long[] columns = Bits.range(members.length, 0, members.length);
    Tableau whole = cone.tableau().onColumns(members).inside(columns);
    this.simplex = whole.onRows(r -> whole.basic(r) >= 0);
    this.others = Bits.elements(Bits.minus(columns, Bits.of(members.length, simplex.basis())));
  }

  @Override
  public int rankLostWithout(long[] gone) {
    int[] staying = new int[others.length];
    int width = 0;
    for (int column : others) {
      if (!Bits.has(gone, members[column])) {
        staying[width++] = column;
      }
    }
    int[] columns = Arrays.copyOf(staying, width);
    IntVector[] rows = new IntVector[simplex.dimension()];
    int count = 0;
    for (int r = 0; r < rows.length; r++) {
      if (Bits.has(gone, members[simplex.basic(r)])) {
        rows[count++] = simplex.row(r).select(columns);
      }
    }
    Arrays.setAll(columns, c -> c);
    return Relations.eliminate(Arrays.copyOf(rows, count), columns);
  }

  @Override
  public long[] support(int universe) {
    long[] support = Bits.empty(universe);
    for (int column : others) {
      Bits.add(support, members[column]);
    }
    for (int r = 0; r < simplex.dimension(); r++) {
      for (int column : others) {
        if (simplex.row(r).signum(column) != 0) {
          Bits.add(support, members[simplex.basic(r)]);
          break;
        }
      }
    }
    return support;
  }
}
