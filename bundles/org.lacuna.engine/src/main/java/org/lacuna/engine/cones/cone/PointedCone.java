package org.lacuna.engine.cones.cone;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.SetImages;
import org.lacuna.engine.foundations.group.StabilizerChain;
import org.lacuna.engine.foundations.run.Run;

/**
 * What the algorithms work on: a pointed cone of full dimension in Z^d, on distinct generators
 * other than zero, with permutations of the generators that extend to automorphisms of Z^d.
 */
public final class PointedCone implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int dimension;
  private final List<IntVector> generators;
  private final List<Permutation> symmetries;
  private final Tableau tableau;
  private final List<IntVector> dualBasis;
  private final boolean spansLattice;

  public PointedCone(int dimension, List<IntVector> generators, List<Permutation> symmetries) {
    this.dimension = dimension;
    this.generators = List.copyOf(generators);
    this.symmetries = symmetries.stream().filter(p -> !p.isIdentity()).distinct().toList();
    this.tableau = Tableau.first(generators, dimension);
    this.dualBasis =
        IntStream.range(0, dimension)
            .mapToObj(r -> tableau.row(r).slice(size(), size() + dimension))
            .toList();
    this.spansLattice =
        IntStream.range(0, dimension).allMatch(r -> tableau.row(r).isUnit(tableau.basic(r)))
            || Lattice.spannedBy(generators, dimension).isEverything();
  }

  /** The same cone, with generator i being this one's generator {@code order.apply(i)}. */
  public PointedCone reordered(Permutation order) {
    if (order.isIdentity()) {
      return this;
    }
    Permutation back = order.inverse();
    return new PointedCone(
        dimension,
        IntStream.range(0, size()).mapToObj(i -> generators.get(order.apply(i))).toList(),
        symmetries.stream().map(p -> back.after(p).after(order)).toList());
  }

  public int dimension() {
    return dimension;
  }

  public int size() {
    return generators.size();
  }

  public List<IntVector> generators() {
    return generators;
  }

  public List<Permutation> symmetries() {
    return symmetries;
  }

  /** The simplex of the first independent generators. Callers do not pivot in it. */
  public Tableau tableau() {
    return tableau;
  }

  /** The lattice volume of that simplex. */
  public BigInteger firstVolume() {
    List<IntVector> triangular =
        Lattice.spannedBy(
                Arrays.stream(tableau.basis()).mapToObj(generators::get).toList(), dimension)
            .basis();
    return IntStream.range(0, dimension)
        .mapToObj(r -> triangular.get(r).get(r))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  public Membership membership(Run run) {
    return new Membership(tableau, size(), run);
  }

  /** The coefficients of a point in the first simplex, by row of the tableau. */
  public RationalVector inFirstSimplex(IntVector point) {
    return tableau.perHeight(r -> dualBasis.get(r).dot(point));
  }

  /** The linear form that has the given values on the generators of the first simplex. */
  public RationalVector formWithValues(IntVector values) {
    RationalVector factors = tableau.perHeight(r -> values.get(tableau.basic(r)));
    return new RationalVector(
        factors.numerators().combination(dualBasis, dimension), factors.denominator());
  }

  /**
   * Whether a generator is at lattice height 1 over a hyperplane, given by its primitive values.
   */
  public boolean hasUnitHeight(IntVector values, int generator) {
    return values.isUnit(generator) && (spansLattice || formWithValues(values).isIntegral());
  }

  /** The primitive form that is constant on the generators, if there is one. */
  public Optional<IntVector> grading() {
    IntVector form =
        formWithValues(IntVector.of(size(), g -> BigInteger.ONE)).numerators().primitive();
    return generators.stream().map(form::dot).distinct().count() <= 1
        ? Optional.of(form)
        : Optional.empty();
  }

  /** Whether a permutation of the generators extends to a linear map of Z^d. */
  public boolean isSymmetry(Permutation permutation) {
    List<IntVector> columns = IntVector.transpose(generators, dimension);
    for (IntVector coordinate : columns) {
      IntVector moved = permutation.pull(coordinate);
      RationalVector form = formWithValues(moved);
      if (!form.isIntegral() || !form.numerators().combination(columns, size()).equals(moved)) {
        return false;
      }
    }
    return true;
  }

  public StabilizerChain group(Run run) {
    return new StabilizerChain(symmetries, size(), tableau.basis(), run);
  }

  /** Made once on each machine. */
  public SetImages setImages(Run run) {
    return run.onMachine(
        List.of(generators, symmetries), SetImages.class, own -> new SetImages(group(own)));
  }
}
