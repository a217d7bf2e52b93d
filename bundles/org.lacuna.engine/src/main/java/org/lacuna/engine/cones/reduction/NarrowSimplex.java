package org.lacuna.engine.cones.reduction;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.cone.Tableau;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;

/**
 * Decides whether a generator can be taken from a point of the cone, by the dual simplex method in
 * 32-bit integers.
 *
 * <p>All entries share one denominator, the simplex's volume, so every entry is a determinant and
 * each pivot divides exactly (Bareiss). The division is a shift and a multiplication by an inverse
 * modulo 2^32, which vector instructions do. Once an entry passes 15 bits, or the pivots go on for
 * too long, the test gives no answer and the caller uses wider numbers.
 */
public final class NarrowSimplex {

  private static final int BITS = 15;

  private final PointedCone cone;
  private final int size;
  private final int[][] start;
  private final BigInteger firstVolume;

  private NarrowSimplex(PointedCone cone, int[][] start, BigInteger firstVolume) {
    this.cone = cone;
    this.size = cone.size();
    this.start = start;
    this.firstVolume = firstVolume;
  }

  /** The test for a cone, unless its numbers are too wide from the start. */
  public static Optional<NarrowSimplex> of(PointedCone cone) {
    BigInteger volume = cone.firstVolume();
    int[][] start = new int[cone.dimension()][cone.size() + 1];
    for (int r = 0; r < start.length; r++) {
      IntVector row = cone.tableau().row(r).times(volume.divide(cone.tableau().height(r)));
      for (int g = 0; g < cone.size(); g++) {
        if (row.get(g).abs().bitLength() > BITS) {
          return Optional.empty();
        }
        start[r][g] = (int) row.word(g);
      }
    }
    return Optional.of(new NarrowSimplex(cone, start, volume));
  }

  /** Whether the point less some generator is in the cone, or nothing if it cannot tell. */
  public Optional<Boolean> holdsAGenerator(IntVector point) {
    return new Walk().holdsAGenerator(point);
  }

  /**
   * Tests that each start from the simplex at which the last one ended, which is near if the points
   * are. So whether it can tell depends on the earlier points. It serves one thread.
   */
  public final class Walk {
    private final int[][] rows = new int[start.length][];
    private int[] basis = new int[0];
    private int volume;

    /** Whether the point less some generator is in the cone, or nothing if it cannot tell. */
    public Optional<Boolean> holdsAGenerator(IntVector point) {
      RationalVector weights = cone.inFirstSimplex(point);
      IntVector side = weights.numerators().times(firstVolume.divide(weights.denominator()));
      if (side.bitLength() > BITS) {
        return Optional.empty();
      }
      Optional<Boolean> answer = volume > 0 && enter(side) ? search() : Optional.empty();
      if (answer.isEmpty()) {
        Arrays.setAll(rows, r -> start[r].clone());
        basis = cone.tableau().basis();
        volume = firstVolume.intValue();
        for (int r = 0; r < rows.length; r++) {
          rows[r][size] = (int) side.word(r);
        }
        answer = search();
      }
      return answer;
    }

    /** Fills the last column from a point's weights in the first simplex, if its numbers fit. */
    private boolean enter(IntVector side) {
      Tableau first = cone.tableau();
      for (int[] row : rows) {
        long sum = 0;
        for (int r = 0; r < rows.length; r++) {
          sum += side.word(r) * row[first.basic(r)];
        }
        long entry = sum / firstVolume.longValue();
        if (Math.abs(entry) >> BITS != 0) {
          return false;
        }
        row[size] = (int) entry;
      }
      return true;
    }

    /** A volume of 0 marks rows that have grown too wide. */
    private Optional<Boolean> search() {
      boolean[] excluded = new boolean[size];
      int tried = -1; // First the point itself, whose weights suggest a generator.
      for (int pivots = 0; pivots < 20 * (size + rows.length); ) {
        int row = leaving(rows, tried);
        int column = row < 0 ? -1 : entering(rows[row], pivots);
        if (column >= 0) {
          volume = pivot(rows, row, column, volume);
          if (volume == 0) {
            return Optional.empty();
          }
          basis[row] = column;
          pivots++;
          continue;
        }
        if (row < 0 && tried >= 0) {
          return Optional.of(true);
        }
        // A row without a negative entry is a valid form, and rules out all that it is too large
        // on.
        for (int g = 0; row >= 0 && g < size; g++) {
          excluded[g] |= rows[row][g] > rows[row][size];
        }
        tried = likeliest(rows, basis, excluded);
        if (tried < 0) {
          return Optional.of(false);
        }
      }
      return Optional.empty();
    }
  }

  private int leaving(int[][] rows, int tried) {
    int worst = -1;
    int least = 0;
    for (int r = 0; r < rows.length; r++) {
      int value = rows[r][size] - (tried < 0 ? 0 : rows[r][tried]);
      if (value < least) {
        least = value;
        worst = r;
      }
    }
    return worst;
  }

  /** The most negative entry. Ties go round, which breaks most cycles. */
  private int entering(int[] row, int turn) {
    int least = 0;
    for (int g = 0; g < size; g++) {
      least = Math.min(least, row[g]);
    }
    if (least == 0) {
      return -1;
    }
    int column = turn * 37 % size;
    while (row[column] != least) {
      column = column + 1 == size ? 0 : column + 1;
    }
    return column;
  }

  private int likeliest(int[][] rows, int[] basis, boolean[] excluded) {
    int best = -1;
    for (int r = 0; r < rows.length; r++) {
      if (!excluded[basis[r]] && (best < 0 || rows[r][size] > rows[best][size])) {
        best = r;
      }
    }
    if (best >= 0) {
      return basis[best];
    }
    for (int g = 0; g < size; g++) {
      if (!excluded[g]) {
        return g;
      }
    }
    return -1;
  }

  /** Returns the new volume, or 0 if the entries have grown too wide. */
  private static int pivot(int[][] rows, int row, int column, int volume) {
    int[] pivot = rows[row];
    for (int c = 0; c < pivot.length; c++) {
      pivot[c] = -pivot[c];
    }
    int next = pivot[column];
    int shift = Integer.numberOfTrailingZeros(volume);
    int odd = volume >> shift;
    int inverse = odd;
    for (int i = 0; i < 4; i++) {
      inverse *= 2 - odd * inverse;
    }
    int all = 0;
    for (int r = 0; r < rows.length; r++) {
      if (r != row && (rows[r][column] != 0 || next != volume)) {
        all |= eliminate(rows[r], next, pivot, rows[r][column], shift, inverse);
      }
    }
    return all >>> BITS == 0 ? next : 0;
  }

  private static int eliminate(
      int[] row, int scale, int[] pivot, int factor, int shift, int inverse) {
    int all = 0;
    for (int c = 0; c < row.length; c++) {
      int entry = ((row[c] * scale - pivot[c] * factor) >> shift) * inverse;
      row[c] = entry;
      all |= Math.abs(entry);
    }
    return all;
  }
}
