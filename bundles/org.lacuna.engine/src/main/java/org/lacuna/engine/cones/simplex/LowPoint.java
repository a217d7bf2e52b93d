package org.lacuna.engine.cones.simplex;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.ReducedBasis;

/**
 * Looks for a low lattice point of a simplex: one whose coefficients have a small sum. Subdividing
 * at it multiplies the total volume by that sum.
 *
 * <p>Balls around the middles of ever higher slices are searched, along a reduced basis (Schnorr
 * and Euchner). Floating point only steers: each point is an integer combination of the basis, and
 * is tested in integers.
 */
final class LowPoint {
  private static final int MOST_NODES = 60_000;
  private static final int BRANCHES = 5;
  private static final double SPREAD = 2.0;

  private final ReducedBasis basis;
  private final BigInteger volume;
  private final double[][] vectors;

  /** At each level, the point chosen so far less the ball's middle. */
  private final double[][] offsets;

  private final long[] coefficients;
  private final double unit;
  private @Nullable IntVector best;
  private double bestSum = Double.POSITIVE_INFINITY;
  private double middle;
  private int nodes;

  private LowPoint(ReducedBasis basis, BigInteger volume) {
    int size = basis.vectors().size();
    this.basis = basis;
    this.volume = volume;
    this.vectors = new double[size][];
    Arrays.setAll(vectors, i -> basis.rounded(basis.vectors().get(i)));
    this.offsets = new double[size + 1][size];
    this.coefficients = new long[size];
    this.unit = basis.rounded(IntVector.of(List.of(volume)))[0];
  }

  /**
   * The numerators of the lowest point found in the parallelepiped, if its coefficients add up to
   * at most the given height. With an infinite height there always is one, since the volume is
   * above 1.
   */
  static Optional<IntVector> find(ReducedBasis basis, BigInteger volume, double height) {
    LowPoint search = new LowPoint(basis, volume);
    for (IntVector vector : basis.vectors()) {
      search.consider(vector);
      search.consider(vector.negate());
    }
    search.climb(Math.min(height, 1.5));
    return Optional.ofNullable(search.best).filter(point -> search.bestSum <= height);
  }

  private void climb(double top) {
    int size = vectors.length;
    int allowed = (int) Math.min(MOST_NODES, volume.doubleValue() / 200);
    double lowest = Math.sqrt(basis.square(0)) / unit;
    for (double height = Math.max(lowest, 1e-9);
        height < Math.min(top, bestSum) * 1.3;
        height *= height < 0.05 ? 2 : 1.3) {
      nodes = allowed;
      middle = Math.min(height, top) * unit / size;
      Arrays.fill(offsets[size], -middle);
      descend(size - 1, SPREAD * middle * middle * size);
    }
  }

  private void descend(int level, double room) {
    double[] above = offsets[level + 1];
    double centre = -basis.along(above, level);
    long nearest = Math.round(centre);
    int side = centre >= nearest ? 1 : -1;
    for (int turn = 0; turn < BRANCHES && nodes-- > 0; turn++) {
      long times = nearest + (turn % 2 == 1 ? side : -side) * ((turn + 1) / 2);
      double left = room - (times - centre) * (times - centre) * basis.square(level);
      if (!(left >= 0)) {
        return;
      }
      coefficients[level] = times;
      double[] offset = offsets[level];
      double[] vector = vectors[level];
      double sum = 0;
      boolean inside = true;
      for (int c = 0; c < offset.length; c++) {
        offset[c] = above[c] + times * vector[c];
        sum += offset[c] + middle;
        inside &= offset[c] > -middle * (1 + 1e-9);
      }
      if (level > 0) {
        descend(level - 1, left);
      } else if (inside && sum > 1e-9 * middle && sum < bestSum * unit * (1 - 1e-9)) {
        consider(IntVector.of(coefficients).combination(basis.vectors(), offset.length));
      }
    }
  }

  private void consider(IntVector vector) {
    IntVector point = IntVector.of(vector.size(), c -> vector.get(c).mod(volume));
    double sum = 0;
    for (double numerator : basis.rounded(point)) {
      sum += numerator / unit;
    }
    if (!point.isZero() && (best == null || sum < bestSum)) {
      best = point;
      bestSum = sum;
    }
  }
}
