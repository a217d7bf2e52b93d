package org.lacuna.engine.search;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.Algorithm;
import org.lacuna.engine.HilbertBasis;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.ColumnWeights;
import org.lacuna.engine.cone.ExtremeRays;
import org.lacuna.engine.cone.Frame;
import org.lacuna.engine.cone.PointOrbits;
import org.lacuna.engine.placing.Harvest;
import org.lacuna.engine.placing.Placing;
import org.lacuna.engine.placing.Tuning;
import org.lacuna.engine.reduction.Reduction;
import org.lacuna.engine.run.Run;

/** A Hilbert basis in three phases: candidates, reduction, and the orbits in the user's terms. */
public final class BasisSearch {
  private static final Comparator<HilbertBasis.Orbit> ORDER =
      Comparator.comparing((HilbertBasis.Orbit orbit) -> orbit.degree().orElse(BigInteger.ZERO))
          .thenComparing(HilbertBasis.Orbit::size)
          .thenComparing(HilbertBasis.Orbit::representative);

  private final Frame frame;
  private final PointOrbits orbits;
  private final Tuning tuning;
  private final Run run;

  public BasisSearch(Frame frame, PointOrbits orbits, Tuning tuning, Run run) {
    this.frame = frame;
    this.orbits = orbits;
    this.tuning = tuning;
    this.run = run;
  }

  public HilbertBasis hilbertBasis(Algorithm algorithm) {
    Harvest harvest = new Harvest(candidate -> {});
    run.progress().phase("Placing generators");
    Placing.Outcome outcome =
        Placing.search(frame.cone(), Placing.Skipping.EVERYWHERE, tuning, harvest, run);
    run.progress().phase("Reducing candidates");
    List<PointOrbits.PointOrbit> basis =
        Reduction.irreducible(frame, orbits, harvest.candidates(), outcome.facets(), run);
    return describe(
        basis,
        new HilbertBasis.Effort(
            Algorithm.COMBINED.toString(),
            harvest.simplices(),
            harvest.candidates().size(),
            outcome.peakFacets()));
  }

  private HilbertBasis describe(List<PointOrbits.PointOrbit> basis, HilbertBasis.Effort effort) {
    run.progress().phase("Describing orbits");
    Optional<IntVector> grading =
        frame.lines().rank() == 0 ? frame.cone().grading() : Optional.empty();
    Optional<ColumnWeights> weights =
        basis.stream().allMatch(orbit -> orbits.isGenerator(orbit.least()))
            ? Optional.empty()
            : Optional.of(new ColumnWeights(frame, run));
    List<HilbertBasis.Orbit> described =
        run.map(
            basis.size(),
            i -> {
              IntVector point = basis.get(i).least();
              IntVector vector = frame.toUser(point);
              return new HilbertBasis.Orbit(
                  vector,
                  grading.map(point::dot),
                  basis.get(i).size(),
                  weights.filter(w -> !orbits.isGenerator(point)).map(w -> w.of(vector)));
            });
    described.sort(ORDER);
    return new HilbertBasis(
        frame.lattice().rank(),
        ExtremeRays.count(frame, run),
        orbits.groupOrder(),
        described,
        frame.lines().basis(),
        frame.missingUnit(),
        effort);
  }
}
