package org.lacuna.engine.tables.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.DualBasis;
import org.lacuna.engine.cones.cone.Tableau;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

/**
 * The cones at the vertices of a polytope, each by the inequalities that are tight there.
 *
 * <p>Inequality i is loosened by ε^i. That adds no lattice point, and makes the polytope simple and
 * of full dimension, so every cone is simplicial. The vertices are found by pivoting along the
 * edges.
 */
final class VertexCones {
  private final List<IntVector> slopes = new ArrayList<>();
  private final IntVector constants;
  private final int dimension;

  /**
   * A vertex is its numerators over the scale.
   *
   * @param edges each has the scale on its own normal, and 0 on the others
   */
  record Corner(
      List<IntVector> normals, List<IntVector> edges, IntVector numerators, BigInteger scale) {}

  /**
   * A choice of tight inequalities. For each inequality it has the slack, and how that changes
   * along each edge.
   */
  private record Basis(int[] tight, Corner corner, List<IntVector> rates, IntVector slacks) {}

  /**
   * Each form is a constant and then the coefficients. They must bound a polytope, which may be
   * empty.
   */
  VertexCones(List<IntVector> forms, int dimension) {
    this.dimension = dimension;
    forms.forEach(form -> slopes.add(form.slice(1, dimension + 1)));
    this.constants = IntVector.of(forms.size(), f -> forms.get(f).get(0));
  }

  private Basis basis(int[] tight) {
    List<IntVector> normals = Arrays.stream(tight).mapToObj(slopes::get).toList();
    DualBasis dual = DualBasis.of(normals, dimension);
    IntVector numerators = constants.select(tight).negate().combination(dual.forms(), dimension);
    return new Basis(
        tight,
        new Corner(normals, dual.forms(), numerators, dual.scale()),
        slopes.stream().map(slope -> slope.valuesOf(dual.forms())).toList(),
        numerators.valuesOf(slopes).plus(constants.times(dual.scale())));
  }

  /** The coefficients of 1, ε, ε², … in the slack of an inequality that is not tight. */
  private IntVector slack(Basis basis, int inequality) {
    BigInteger[] slack = new BigInteger[slopes.size() + 1];
    Arrays.fill(slack, BigInteger.ZERO);
    slack[0] = basis.slacks().get(inequality);
    slack[1 + inequality] = basis.corner().scale();
    for (int j = 0; j < dimension; j++) {
      slack[1 + basis.tight()[j]] = basis.rates().get(inequality).get(j).negate();
    }
    return IntVector.of(Arrays.asList(slack));
  }

  private static int sign(IntVector slack) {
    return slack.signum(slack.leadingIndex());
  }

  private static int[] exchanged(int[] tight, int place, int inequality) {
    int[] other = tight.clone();
    other[place] = inequality;
    Arrays.sort(other);
    return other;
  }

  /** By the dual simplex method with Bland's rule. Nothing, if the polytope is empty. */
  private Optional<int[]> first(Run run) {
    int[] tight = Arrays.stream(Tableau.first(slopes, dimension).basis()).sorted().toArray();
    while (true) {
      run.poll();
      Basis basis = basis(tight);
      OptionalInt broken =
          IntStream.range(0, slopes.size())
              .filter(
                  i ->
                      basis.slacks().signum(i) <= 0
                          && Arrays.binarySearch(basis.tight(), i) < 0
                          && sign(slack(basis, i)) < 0)
              .findFirst();
      if (broken.isEmpty()) {
        return Optional.of(tight);
      }
      OptionalInt edge =
          IntStream.range(0, dimension)
              .filter(j -> basis.rates().get(broken.getAsInt()).signum(j) > 0)
              .findFirst();
      if (edge.isEmpty()) {
        return Optional.empty();
      }
      tight = exchanged(tight, edge.getAsInt(), broken.getAsInt());
    }
  }

  /** The vertex at the other end of an edge. */
  private int[] along(Basis basis, int edge) {
    int best = -1;
    for (int i = 0; i < slopes.size(); i++) {
      if (basis.rates().get(i).signum(edge) < 0
          && (best < 0 || isMetEarlier(basis, edge, i, best))) {
        best = i;
      }
    }
    return exchanged(basis.tight(), edge, best);
  }

  private boolean isMetEarlier(Basis basis, int edge, int one, int other) {
    BigInteger own = basis.rates().get(one).get(edge);
    BigInteger theirs = basis.rates().get(other).get(edge).negate();
    int plain =
        basis
            .slacks()
            .get(one)
            .multiply(theirs)
            .add(basis.slacks().get(other).multiply(own))
            .signum();
    return (plain != 0 ? plain : sign(slack(basis, one).combine(theirs, slack(basis, other), own)))
        < 0;
  }

  /** Nothing, if there are more than so many. */
  Optional<List<Corner>> all(long most, Run run) {
    List<Corner> corners = new ArrayList<>();
    Set<IntVector> seen = new HashSet<>();
    List<int[]> layer = first(run).stream().toList();
    layer.forEach(tight -> seen.add(IntVector.of(tight)));
    while (!layer.isEmpty() && seen.size() <= most) {
      List<int[]> open = layer;
      List<Basis> bases = run.map(open.size(), b -> basis(open.get(b)));
      bases.forEach(basis -> corners.add(basis.corner()));
      layer =
          run
              .flatMap(
                  bases.size(),
                  b ->
                      IntStream.range(0, dimension)
                          .mapToObj(edge -> along(bases.get(b), edge))
                          .toList())
              .stream()
              .filter(tight -> seen.add(IntVector.of(tight)))
              .toList();
    }
    return Optional.of(corners).filter(any -> seen.size() <= most);
  }
}
