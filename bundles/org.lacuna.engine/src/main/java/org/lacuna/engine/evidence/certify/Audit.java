package org.lacuna.engine.evidence.certify;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.lacuna.engine.Engine;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.ExtremeRays;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.evidence.verify.Certificate;
import org.lacuna.engine.evidence.verify.Checker;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.CheckFailedException;
import org.lacuna.engine.foundations.run.Run;

/** Rechecks a stored Hilbert basis: each representative by the checker, and the figures afresh. */
public final class Audit {
  private Audit() {}

  /**
   * Throws a {@link CheckFailedException} at the first thing that does not hold.
   *
   * @param certificates the stored ones by representative; the prover supplies those that are
   *     missing
   */
  public static void check(
      Engine engine, HilbertBasis claim, Map<IntVector, Certificate> certificates) {
    Run run = engine.run();
    LatticeCoordinates coordinates = engine.coordinates();
    PointOrbits orbits = engine.orbits();
    Cone cone = coordinates.source();
    Optional<Prover> prover =
        claim.orbits().stream().allMatch(orbit -> certificates.containsKey(orbit.representative()))
            ? Optional.empty()
            : Optional.of(new Prover(cone, run));

    run.progress().phase("Checking certificates");
    AtomicInteger done = new AtomicInteger();
    run.forEach(
        claim.orbits().size(),
        i -> {
          HilbertBasis.Orbit orbit = claim.orbits().get(i);
          IntVector x = orbit.representative();
          Checker.check(
              cone.generators(),
              cone.lattice(),
              x,
              Optional.ofNullable(certificates.get(x))
                  .or(() -> prover.orElseThrow().prove(x, Integer.MAX_VALUE))
                  .orElseThrow());
          IntVector point = coordinates.fromUser(x);
          String name = "(" + x.join(", ") + ")";
          require(
              coordinates.toUser(point).equals(x)
                  && orbits.orbitOf(point).equals(new PointOrbits.PointOrbit(point, orbit.size())),
              name + " is not the least of an orbit of " + orbit.size());
          require(
              orbit.isHole() != orbits.isGenerator(point),
              name
                  + (orbit.isHole()
                      ? " is a generator, and is marked as a hole"
                      : " is a hole, and is marked as a generator"));
          require(
              orbit.degree().equals(coordinates.degree(point)),
              name + " has another degree than is stated");
          require(
              orbit
                  .weights()
                  .map(
                      w ->
                          w.numerators().isNonnegative()
                              && w.numerators()
                                  .combination(cone.generators(), x.size())
                                  .equals(x.times(w.denominator())))
                  .orElse(true),
              name + " is not what its weights give");
          run.progress().advance(done.incrementAndGet(), claim.orbits().size());
        });
    require(
        claim.orbits().stream().map(HilbertBasis.Orbit::representative).distinct().count()
            == claim.orbits().size(),
        "an orbit is listed twice");
    require(
        claim.dimension() == coordinates.lattice().rank()
            && claim.extremeRays() == ExtremeRays.count(coordinates, run)
            && claim.groupOrder().equals(orbits.groupOrder()),
        "the dimension, the number of extreme rays or the group's order is not the model's");
    require(
        claim.lineality().equals(coordinates.lines().basis())
            && claim.missingUnit().equals(coordinates.missingUnit()),
        "the lines are not the model's");
  }

  public static void require(boolean holds, String failure) {
    if (!holds) {
      throw new CheckFailedException("the check failed: " + failure);
    }
  }
}
