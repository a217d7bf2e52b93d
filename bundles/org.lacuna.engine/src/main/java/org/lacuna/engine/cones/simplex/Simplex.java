package org.lacuna.engine.cones.simplex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;

/**
 * A simplicial cone in the lattice of its span, of any volume.
 *
 * @param basis a basis of that lattice, by each vector's coefficients on the corners times the
 *     volume, which are whole
 */
record Simplex(List<IntVector> corners, List<IntVector> basis, BigInteger volume) {
  /** From a triangular basis in numerators. */
  static Simplex of(List<IntVector> corners, List<IntVector> triangular, BigInteger denominator) {
    BigInteger volume = BigInteger.ONE;
    for (int i = 0; i < corners.size(); i++) {
      volume = volume.multiply(denominator.divide(triangular.get(i).get(i)));
    }
    BigInteger scale = volume.divide(denominator);
    return new Simplex(corners, triangular.stream().map(row -> row.times(scale)).toList(), volume);
  }

  IntVector point(IntVector numerators) {
    return numerators.combination(corners, corners.get(0).size()).divide(volume);
  }

  /**
   * The parts that a lattice point of the cone cuts it into. Each has that point's numerator as its
   * volume.
   */
  List<Simplex> cutAt(IntVector numerators) {
    IntVector centre = point(numerators);
    List<Simplex> parts = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      BigInteger smaller = numerators.get(i);
      if (smaller.signum() > 0) {
        IntVector pivot =
            numerators.combine(BigInteger.ONE, IntVector.unit(corners.size(), i), volume.negate());
        List<IntVector> rewritten = new ArrayList<>();
        for (IntVector vector : basis) {
          rewritten.add(vector.combine(smaller, pivot, vector.get(i).negate()).divide(volume));
        }
        List<IntVector> replaced = new ArrayList<>(corners);
        replaced.set(i, centre);
        parts.add(new Simplex(replaced, rewritten, smaller));
      }
    }
    return parts;
  }

  /** The volume must be at most {@link Parallelepiped#MAX_DENOMINATOR}. */
  Parallelepiped parallelepiped() {
    long denominator = volume.longValueExact();
    Parallelepiped box = new Parallelepiped(corners.size(), denominator);
    for (IntVector vector : basis) {
      long[] element = new long[corners.size()];
      Arrays.setAll(element, i -> vector.mod(i, denominator));
      box.enlarge(element);
    }
    return box;
  }
}
