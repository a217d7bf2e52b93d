package org.lacuna.engine.cones.facets;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.Engine;
import org.lacuna.engine.cones.cone.DualBasis;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hull.AllFacets;
import org.lacuna.engine.cones.hull.FacetOrbits;
import org.lacuna.engine.cones.hull.InsertionOrder;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/**
 * All facets in orbits: the hull with nothing pruned.
 *
 * <p>In a cone of full dimension a facet has one primitive form, and an orbit is given by the
 * least. Otherwise forms are fixed only modulo the span's equations. Then each facet gets the form
 * on the first independent coordinates, and an orbit is given by the one with the smallest
 * coefficients.
 */
public final class FacetSearch {
  private FacetSearch() {}

  public static List<FacetOrbit> of(Engine engine) {
    return orbits(engine.coordinates(), Tuning.DEFAULT, engine.run());
  }

  /** Each facet as an orbit of its own. The group then serves only for speed. */
  public static List<FacetOrbit> singly(Engine engine) {
    return search(engine.coordinates(), Tuning.DEFAULT, true, engine.run());
  }

  public static List<FacetOrbit> orbits(LatticeCoordinates coordinates, Tuning tuning, Run run) {
    return search(coordinates, tuning, false, run);
  }

  private static List<FacetOrbit> search(
      LatticeCoordinates coordinates, Tuning tuning, boolean singly, Run run) {
    PointedCone cone =
        coordinates.cone().reordered(InsertionOrder.of(coordinates.cone(), tuning, run));
    FacetOrbits facets = AllFacets.of(cone, tuning, run);
    List<IntVector> toUser = userForms(coordinates, cone);
    int[] basis = cone.tableau().basis();
    int ambient = coordinates.source().ambient();
    Comparator<IntVector> simplest =
        coordinates.lattice().rank() == ambient
            ? Comparator.naturalOrder()
            : Comparator.<IntVector, BigInteger>comparing(form -> form.dot(form))
                .thenComparing(Comparator.naturalOrder());
    List<FacetOrbit> orbits =
        new ArrayList<>(
            run.flatMap(
                facets.representatives().size(),
                o -> {
                  int from = facets.representatives().get(o).member();
                  int to = facets.end(o);
                  Stream<IntVector> forms =
                      IntStream.range(from, to)
                          .mapToObj(
                              m ->
                                  facets
                                      .values(m)
                                      .select(basis)
                                      .combination(toUser, ambient)
                                      .primitive());
                  return singly
                      ? forms.map(form -> new FacetOrbit(form, 1)).toList()
                      : List.of(
                          new FacetOrbit(forms.min(simplest).orElseThrow(), (long) to - from));
                }));
    orbits.sort(
        Comparator.comparingLong(FacetOrbit::size).thenComparing(FacetOrbit::representative));
    return orbits;
  }

  /** Forms in the user's coordinates that vanish on the lines and are dual to the first simplex. */
  private static List<IntVector> userForms(LatticeCoordinates coordinates, PointedCone cone) {
    Stream<IntVector> simplex =
        Arrays.stream(cone.tableau().basis())
            .mapToObj(g -> coordinates.toUser(cone.generators().get(g)));
    return DualBasis.of(
            Stream.concat(simplex, coordinates.lines().basis().stream()).toList(),
            coordinates.source().ambient())
        .forms()
        .subList(0, cone.dimension());
  }
}
