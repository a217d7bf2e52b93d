package org.lacuna.checker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The matrix and its lattice. From here on a point is given by its coordinates in a basis of the
 * lattice, so that the lattice points are the integer vectors.
 */
final class ClaimedCone {
  final int rows;
  final List<Vector> columns = new ArrayList<>();
  final String lattice;
  final int dimension;
  final List<Vector> generators;
  final Vector grading;
  private final List<Vector> basis;

  ClaimedCone(Input in) {
    in.expect("matrix");
    rows = in.index(100_000);
    int width = in.index(100_000);
    Rejection.unless((long) rows * width <= 20_000_000, "the matrix is too large");
    List<Vector> matrix = in.vectors(rows, width);
    while (columns.size() < width) {
      columns.add(Vector.of(rows, r -> matrix.get(r).get(columns.size())));
    }

    in.expect("lattice");
    lattice = in.word();
    Rejection.unless(Set.of("generated", "integers", "given").contains(lattice), "unknown lattice");
    dimension = in.index(rows + 1);
    basis = in.vectors(dimension, rows);
    Vector scales = diagonal(in.vectors(dimension, rows), basis);
    Rejection.unless(
        !lattice.equals("integers") || scales.entries().stream().allMatch(BigInteger.ONE::equals),
        "the basis may miss integer points of its span");

    in.expect("generators");
    generators = in.vectors(in.index(width + 1), dimension);
    Set<Vector> nonzero = new HashSet<>(columns);
    nonzero.removeIf(Vector::isZero);
    Rejection.unless(
        nonzero.equals(new HashSet<>(generators.stream().map(this::column).toList())),
        "the generators are not the columns");
    for (int i = 0; i < dimension && lattice.equals("generated"); i++) {
      Vector sum = Vector.sum(in.vector(generators.size()), generators, dimension);
      Rejection.unless(column(sum).equals(basis.get(i)), "the columns do not generate the basis");
    }

    in.expect("grading");
    grading = in.vector(dimension);
    for (Vector generator : generators) {
      Rejection.unless(grading.dot(generator).signum() > 0, "a degree is not positive");
    }
  }

  /** Form i must be positive on vector i and 0 on the others, so they are independent. */
  static Vector diagonal(List<Vector> forms, List<Vector> vectors) {
    for (int i = 0; i < forms.size(); i++) {
      for (int j = 0; j < vectors.size(); j++) {
        int sign = forms.get(i).dot(vectors.get(j)).signum();
        Rejection.unless(sign == (i == j ? 1 : 0), "the forms are not dual to the vectors");
      }
    }
    return Vector.of(forms.size(), i -> forms.get(i).dot(vectors.get(i)));
  }

  /** A point in the matrix's own coordinates. */
  Vector column(Vector point) {
    return Vector.sum(point, basis, rows);
  }

  /** Reads nonnegative weights that show a point to be in the cone. */
  void readWeights(Input in, Vector point) {
    BigInteger denominator = in.atLeast(1);
    List<Vector> used = in.list(in.count(), () -> generators.get(in.index(generators.size())));
    Vector numerators = new Vector(in.list(used.size(), () -> in.atLeast(0)));
    Rejection.unless(
        Vector.sum(numerators, used, dimension).equals(point.times(denominator)),
        "the weights do not give the point");
  }
}
