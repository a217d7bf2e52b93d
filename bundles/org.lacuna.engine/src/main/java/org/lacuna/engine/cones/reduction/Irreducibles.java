package org.lacuna.engine.cones.reduction;

import java.util.List;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Batch;
import org.lacuna.engine.foundations.run.Run;

/**
 * Points in groups, as units of work: for each group, the orbits of its irreducible points.
 *
 * @param facets all facets, or none
 * @param light every orbit of the basis of at most half a point's weight, in ascending weight
 */
record Irreducibles(
    Cone source,
    List<IntVector> facets,
    boolean narrowFirst,
    List<PointOrbits.PointOrbit> light,
    List<IntVector> points)
    implements Batch<PointOrbits.PointOrbit[]> {
  private static final int UNITS = 512;

  @Override
  public int size() {
    return Math.min(UNITS, points.size());
  }

  @Override
  public PointOrbits.PointOrbit[] compute(int index, Run run) {
    PointOrbits orbits = Prepared.of(source, run).orbits();
    Summands summands =
        run.onMachine(
            List.of(source, facets, narrowFirst, light),
            Summands.class,
            own -> {
              Summands made = Summands.of(orbits, facets, narrowFirst);
              light.forEach(made::add);
              return made;
            });
    return summands
        .irreducible(points.subList(start(index), start(index + 1)), run)
        .toArray(PointOrbits.PointOrbit[]::new);
  }

  private int start(int index) {
    return (int) ((long) index * points.size() / size());
  }

  @Override
  public String name() {
    return "candidates";
  }
}
