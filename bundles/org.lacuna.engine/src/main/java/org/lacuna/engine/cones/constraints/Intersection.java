package org.lacuna.engine.cones.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.DualBasis;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.facets.FacetOrbit;
import org.lacuna.engine.cones.facets.FacetSearch;
import org.lacuna.engine.cones.slices.Polytope;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/**
 * A cone and a lattice that are given by constraints, by generators, or by both.
 *
 * @param generators the cone to be cut, or nothing for the whole space
 * @param lattice vectors that span the lattice to be cut
 * @param congruences each as its coefficients followed by its modulus
 */
public record Intersection(
    int ambient,
    Optional<List<IntVector>> generators,
    List<IntVector> lattice,
    List<IntVector> inequalities,
    List<IntVector> equations,
    List<IntVector> congruences) {
  /** The same by generators: the given ones if nothing cuts them off, and else the extreme rays. */
  public Cone toCone(Run run) {
    Lattice points = latticeWith(equations);
    if (generators.isPresent()
        && generators.get().stream().allMatch(g -> g.valuesOf(inequalities).isNonnegative())) {
      Lattice span = points.saturation();
      if (generators.get().stream().allMatch(span::contains)) {
        return new Cone(
            ambient,
            generators.get().stream().map(g -> leastMultiple(g, points)).toList(),
            points.basis(),
            List.of());
      }
    }
    List<IntVector> forms = new ArrayList<>(inequalities);
    List<IntVector> flat = new ArrayList<>(equations);
    generators.ifPresent(
        given -> {
          flat.addAll(Lattice.kernel(given, ambient).basis());
          forms.addAll(facets(given, ambient, run));
        });
    return fromForms(forms, latticeWith(flat), run);
  }

  /** The slice at level 1, if constraints alone give it and it is bounded. */
  public Optional<Polytope> polytope(IntVector level, Run run) {
    return generators.isPresent()
        ? Optional.empty()
        : Polytope.of(latticeWith(equations), inequalities, level, run);
  }

  /**
   * Solves the equations and congruences in the lattice, with one extra unknown for each modulus.
   */
  private Lattice latticeWith(List<IntVector> flat) {
    Lattice outer = Lattice.spannedBy(lattice, ambient);
    int extra = congruences.size();
    List<IntVector> system =
        new ArrayList<>(
            flat.stream()
                .map(form -> form.valuesOf(outer.basis()).concat(IntVector.zero(extra)))
                .toList());
    for (int i = 0; i < extra; i++) {
      system.add(
          congruences
              .get(i)
              .slice(0, ambient)
              .valuesOf(outer.basis())
              .concat(IntVector.unit(extra, i).times(congruences.get(i).get(ambient))));
    }
    return Lattice.spannedBy(
        Lattice.kernel(system, outer.rank() + extra).basis().stream()
            .map(solution -> outer.vector(solution.slice(0, outer.rank())))
            .toList(),
        ambient);
  }

  private static IntVector leastMultiple(IntVector vector, Lattice lattice) {
    if (lattice.contains(vector)) {
      return vector;
    }
    DualBasis dual = DualBasis.of(lattice.basis(), vector.size());
    return vector.times(
        new RationalVector(vector.valuesOf(dual.forms()), dual.scale()).denominator());
  }

  /** The facets of the cone on some vectors. */
  public static List<IntVector> facets(List<IntVector> vectors, int length, Run run) {
    return FacetSearch.orbits(
            new LatticeCoordinates(Cone.inIntegerLattice(length, vectors, List.of()), run),
            Tuning.DEFAULT,
            run)
        .stream()
        .map(FacetOrbit::representative)
        .toList();
  }

  /** The extreme rays are the facets of the cone on the forms. They are found modulo the lines. */
  private Cone fromForms(List<IntVector> forms, Lattice points, Run run) {
    List<IntVector> restricted = forms.stream().map(form -> form.valuesOf(points.basis())).toList();
    Lattice span = Lattice.spannedBy(restricted, points.rank()).saturation();
    int rank = span.rank();
    List<IntVector> graph = points.basisAlong(span.basis());
    Lattice lines = Lattice.spannedBy(graph.subList(rank, graph.size()), ambient);
    Stream<IntVector> rays =
        facets(restricted.stream().map(span::coordinates).toList(), rank, run).stream()
            .map(ray -> lines.remainder(ray.combination(graph.subList(0, rank), ambient)))
            .sorted();
    return new Cone(
        ambient,
        Stream.concat(rays, lines.basis().stream().flatMap(line -> Stream.of(line, line.negate())))
            .toList(),
        points.basis(),
        List.of(),
        forms,
        null);
  }
}
