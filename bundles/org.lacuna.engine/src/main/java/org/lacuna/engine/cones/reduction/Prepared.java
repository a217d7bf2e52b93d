package org.lacuna.engine.cones.reduction;

import java.util.Optional;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.foundations.run.Run;

/** A cone's orbits and its quickest test, which a machine builds once for all its units of work. */
record Prepared(PointOrbits orbits, Optional<NarrowSimplex> narrow) {
  static Prepared of(Cone source, Run run) {
    return run.onMachine(
        source,
        Prepared.class,
        own -> {
          LatticeCoordinates coordinates = new LatticeCoordinates(source, Run.quiet());
          return new Prepared(
              new PointOrbits(coordinates, Run.quiet()), NarrowSimplex.of(coordinates.cone()));
        });
  }
}
