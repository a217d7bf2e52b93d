package org.lacuna.engine.cones.cone;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.Run;

/**
 * Decides exactly whether points lie in a cone, by the dual simplex method on integers.
 *
 * <p>Either answer comes with its proof: nonnegative weights, or a form that is nonnegative on all
 * generators and negative on the point. The simplex is kept between questions, so nearby points
 * cost few pivots. An instance serves one thread.
 */
public final class Membership {
  private final int generators;
  private final Tableau tableau;
  private final BigInteger[] values;
  private final Run run;

  /** Starts from a tableau as {@link Tableau#first} makes it. */
  public Membership(Tableau start, int generators, Run run) {
    this.generators = generators;
    this.tableau = start.copy();
    this.values = new BigInteger[start.dimension()];
    this.run = run;
  }

  public static Membership of(List<IntVector> generators, int dimension, Run run) {
    return new Membership(Tableau.first(generators, dimension), generators.size(), run);
  }

  public boolean contains(IntVector point) {
    return separate(point) == null;
  }

  /** A form that separates the point from the cone, or null if the point is inside. */
  public @Nullable IntVector separate(IntVector point) {
    for (int r = 0; r < values.length; r++) {
      values[r] = tableau.row(r).dot(generators, point);
      if (tableau.basic(r) < 0 && values[r].signum() != 0) {
        return values[r].signum() < 0 ? form(r) : form(r).negate();
      }
    }
    for (long pivots = 0; ; pivots++) {
      run.poll();
      // The greedy rule is quick but may cycle. Bland's rule, which cannot, takes over.
      boolean bland = pivots > 4L * values.length;
      int row = leaving(bland);
      if (row < 0) {
        return null;
      }
      int column = entering(tableau.row(row), bland);
      if (column < 0) {
        return form(row);
      }
      boolean[] changes = new boolean[values.length];
      for (int r = 0; r < values.length; r++) {
        changes[r] = tableau.row(r).signum(column) != 0;
      }
      tableau.pivot(row, column);
      for (int r = 0; r < values.length; r++) {
        if (changes[r]) {
          values[r] = tableau.row(r).dot(generators, point);
        }
      }
    }
  }

  private int leaving(boolean bland) {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int r = 0; r < values.length; r++) {
      if (values[r].signum() >= 0) {
        continue;
      }
      int score = bland ? tableau.basic(r) : negatives(tableau.row(r));
      if (best < 0 || score < fewest) {
        fewest = score;
        best = r;
      }
    }
    return best;
  }

  private int negatives(IntVector row) {
    int count = 0;
    for (int g = 0; g < generators; g++) {
      count += row.signum(g) >>> 31;
    }
    return count;
  }

  private int entering(IntVector row, boolean bland) {
    int best = -1;
    for (int g = 0; g < generators; g++) {
      if (row.signum(g) >= 0) {
        continue;
      }
      if (bland) {
        return g;
      }
      if (best < 0 || row.compareAt(g, row, best) < 0) {
        best = g;
      }
    }
    return best;
  }

  private IntVector form(int row) {
    return tableau.row(row).slice(generators, generators + values.length);
  }

  /** Nonnegative weights on the generators that add up to a point of the cone. */
  public RationalVector weights(IntVector point) {
    if (!contains(point)) {
      throw new IllegalStateException("(" + point + ") is not in the cone");
    }
    return tableau.perHeight(r -> values[r]).spread(generators, tableau.basis());
  }
}
