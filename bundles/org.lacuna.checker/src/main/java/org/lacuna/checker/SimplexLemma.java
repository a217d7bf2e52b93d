package org.lacuna.checker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lemma 3: the cone on some corners is settled. Each corner is listed or reducible already. */
record SimplexLemma(Input in, ClaimedBasis basis, int dimension, List<Vector> corners) {
  void read() {
    switch (in.word()) {
      case "cut" -> readCut();
      case "box" -> readBox();
      default -> throw new Rejection("'cut' or 'box' is expected");
    }
  }

  private void readCut() {
    Vector weights = in.vector(corners.size());
    Vector centre = point(weights, in.atLeast(1));
    Rejection.unless(
        weights.isNonnegative() && !weights.isZero(), "the cut is outside the simplex");
    basis.readSummand(in, centre);
    for (int c = 0; c < corners.size(); c++) {
      if (weights.get(c).signum() > 0) {
        List<Vector> replaced = new ArrayList<>(corners);
        replaced.set(c, centre);
        new SimplexLemma(in, basis, dimension, replaced).read();
      }
    }
  }

  private Vector point(Vector weights, BigInteger denominator) {
    Vector sum = Vector.sum(weights, corners, dimension);
    Vector point = Vector.of(dimension, i -> sum.get(i).divide(denominator));
    Rejection.unless(point.times(denominator).equals(sum), "the weights give no lattice point");
    return point;
  }

  private void readBox() {
    List<Vector> values = in.list(corners.size(), () -> in.vector(dimension).under(corners));
    BigInteger volume = BigInteger.ONE;
    for (int i = 0; i < values.size(); i++) {
      for (int j = i; j < values.size(); j++) {
        Rejection.unless(
            values.get(i).get(j).signum() == (i == j ? 1 : 0), "the forms are not triangular");
      }
      volume = volume.multiply(values.get(i).get(i));
    }
    readPoints(values, volume, new BigInteger[corners.size()], 0, new ArrayList<>());
  }

  /**
   * Runs through the weights from corner c on that make each form whole. They are over the volume.
   */
  private void readPoints(
      List<Vector> values, BigInteger volume, BigInteger[] weights, int c, List<Vector> low) {
    if (c == weights.length) {
      readPoint(new Vector(List.of(weights)), volume, low);
      return;
    }
    Arrays.fill(weights, c, weights.length, BigInteger.ZERO);
    BigInteger height = values.get(c).get(c);
    BigInteger earlier = values.get(c).dot(new Vector(List.of(weights)));
    // Exact: each earlier weight is a multiple of the product of the heights from c on.
    BigInteger weight = earlier.negate().mod(volume).divide(height).mod(volume.divide(height));
    for (; weight.compareTo(volume) < 0; weight = weight.add(volume.divide(height))) {
      weights[c] = weight;
      readPoints(values, volume, weights, c + 1, low);
    }
  }

  private void readPoint(Vector weights, BigInteger volume, List<Vector> low) {
    if (weights.isZero()) {
      return;
    }
    int below = in.index(low.size() + 1);
    if (below == 0) {
      basis.readSummand(in, point(weights, volume));
      low.add(weights);
    } else {
      Rejection.unless(
          weights.minus(low.get(below - 1)).isNonnegative(), "a point is not above the one named");
    }
  }
}
