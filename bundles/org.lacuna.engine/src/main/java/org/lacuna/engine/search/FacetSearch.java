package org.lacuna.engine.search;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.FacetOrbit;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.DualBasis;
import org.lacuna.engine.cone.Frame;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.placing.FacetOrbits;
import org.lacuna.engine.placing.Hull;
import org.lacuna.engine.placing.InsertionOrder;
import org.lacuna.engine.placing.Tuning;
import org.lacuna.engine.run.Run;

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

  public static List<FacetOrbit> orbits(Frame frame, Tuning tuning, Run run) {
    run.progress().phase("Placing generators");
    PointedCone cone = frame.cone().reordered(InsertionOrder.of(frame.cone(), tuning, run));
    Hull hull = new Hull(cone, tuning, false, run);
    while (hull.step() < cone.size()) {
      hull.advance();
      run.progress().sample(hull.step(), hull.facets().size(), 0);
      run.progress()
          .advance((long) hull.step() - cone.dimension(), (long) cone.size() - cone.dimension());
    }
    run.progress().phase("Describing orbits");
    FacetOrbits facets = hull.inWholeOrbits();
    List<IntVector> toUser = userForms(frame, cone);
    int[] basis = cone.tableau().basis();
    int ambient = frame.source().ambient();
    Comparator<IntVector> simplest =
        frame.lattice().rank() == ambient
            ? Comparator.naturalOrder()
            : Comparator.<IntVector, BigInteger>comparing(form -> form.dot(form))
                .thenComparing(Comparator.naturalOrder());
    List<FacetOrbit> orbits =
        run.map(
            facets.leaders().size(),
            o -> {
              int from = facets.leaders().get(o).member();
              int to = facets.end(o);
              return new FacetOrbit(
                  IntStream.range(from, to)
                      .mapToObj(
                          m ->
                              facets
                                  .values(m)
                                  .select(basis)
                                  .combination(toUser, ambient)
                                  .primitive())
                      .min(simplest)
                      .orElseThrow(),
                  (long) to - from);
            });
    orbits.sort(
        Comparator.comparingLong(FacetOrbit::size).thenComparing(FacetOrbit::representative));
    return orbits;
  }

  /** Forms in the user's coordinates that vanish on the lines and are dual to the first simplex. */
  private static List<IntVector> userForms(Frame frame, PointedCone cone) {
    Stream<IntVector> simplex =
        Arrays.stream(cone.tableau().basis()).mapToObj(g -> frame.toUser(cone.generators().get(g)));
    return DualBasis.of(
            Stream.concat(simplex, frame.lines().basis().stream()).toList(),
            frame.source().ambient())
        .forms()
        .subList(0, cone.dimension());
  }
}
