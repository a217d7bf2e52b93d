package org.lacuna.model.terms;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.group.Permutation;
import org.lacuna.engine.run.Run;
import org.lacuna.model.ConeModel;
import org.lacuna.model.CycleProduct;
import org.lacuna.model.DefiningMatrix;
import org.lacuna.model.LatticeKind;
import org.lacuna.model.Tuple;

/** A cone or monoid that is given by its generators, with permutations of its coordinates. */
public record ConeTerms(
    int ambient, LatticeKind lattice, List<IntVector> generators, List<Permutation> symmetries)
    implements Terms {
  static ConeTerms of(ConeModel model) {
    int ambient = ambient(model);
    return new ConeTerms(
        ambient,
        model.isMonoid() ? LatticeKind.GENERATED : LatticeKind.INTEGERS,
        vectors(model.getGenerators()),
        model.getSymmetries().stream().map(symmetry -> permutation(symmetry, ambient)).toList());
  }

  static int ambient(ConeModel model) {
    return model.getGenerators().get(0).getEntries().size();
  }

  static List<IntVector> vectors(List<Tuple> tuples) {
    return tuples.stream().map(tuple -> IntVector.of(tuple.getEntries())).toList();
  }

  static Permutation permutation(CycleProduct product, int ambient) {
    int[] images = IntStream.range(0, ambient).toArray();
    for (Tuple cycle : product.getCycles()) {
      List<BigInteger> points = cycle.getEntries();
      for (int i = 0; i < points.size(); i++) {
        images[points.get(i).intValueExact() - 1] =
            points.get((i + 1) % points.size()).intValueExact() - 1;
      }
    }
    return Permutation.of(images);
  }

  @Override
  public String description() {
    return (lattice == LatticeKind.GENERATED ? "the monoid" : "the cone")
        + " on "
        + Words.count(generators.size(), "vector")
        + " of length "
        + ambient;
  }

  @Override
  public DefiningMatrix matrix(Run run) {
    MatrixBuilder matrix = new MatrixBuilder(lattice);
    for (int r = 0; r < ambient; r++) {
      matrix.row("x" + (r + 1), 0);
    }
    for (int c = 0; c < generators.size(); c++) {
      matrix.column("g" + (c + 1), 0, generators.get(c));
    }
    matrix.symmetries(
        generators,
        symmetries.stream().<UnaryOperator<IntVector>>map(symmetry -> symmetry::pull).toList());
    return matrix.build();
  }
}
