package org.lacuna.engine.evidence.certify;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lacuna.engine.Engine;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.evidence.verify.Certificate;
import org.lacuna.engine.evidence.verify.Checker;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.CheckFailedException;
import org.lacuna.engine.foundations.run.Run;

/** Finds certificates that vectors are irreducible. */
public final class Certificates {
  private static final int CERTIFICATE_STEPS = 20_000;
  private static final long CERTIFICATE_WORK = 20_000_000;

  private Certificates() {}

  /**
   * Certificates for the first representatives, as far as a fixed amount of work reaches. For the
   * others, an {@link Audit} finds them when it needs them.
   */
  public static Map<IntVector, Certificate> of(Engine engine, HilbertBasis basis) {
    Run run = engine.run();
    LatticeCoordinates coordinates = engine.coordinates();
    run.progress().phase("Writing certificates");
    Cone cone = coordinates.source();
    int affordable =
        (int)
            Math.min(
                run.budget(CERTIFICATE_STEPS),
                CERTIFICATE_WORK / (1 + (long) cone.generators().size() * cone.ambient()));
    List<HilbertBasis.Orbit> first =
        basis.orbits().subList(0, Math.min(basis.orbits().size(), affordable / 50));
    if (first.isEmpty()) {
      return Map.of();
    }
    Prover prover = new Prover(cone, run);
    List<Optional<Certificate>> proofs =
        run.map(
            first.size(),
            i -> prover.prove(first.get(i).representative(), affordable / first.size()));
    Map<IntVector, Certificate> certificates = new HashMap<>();
    for (int i = 0; i < first.size(); i++) {
      if (proofs.get(i).isPresent()) {
        certificates.put(first.get(i).representative(), proofs.get(i).get());
      }
    }
    return certificates;
  }

  /**
   * Proves that a vector is a basis element and no generator, or throws a {@link
   * CheckFailedException}.
   */
  public static void checkHole(Engine engine, IntVector vector) {
    Run run = engine.run();
    LatticeCoordinates coordinates = engine.coordinates();
    if (coordinates.missingUnit().equals(Optional.of(vector))) {
      return;
    }
    Cone cone = coordinates.source();
    Checker.check(
        cone.generators(),
        cone.lattice(),
        vector,
        new Prover(cone, run).prove(vector, Integer.MAX_VALUE).orElseThrow());
    Audit.require(
        !engine.orbits().isGenerator(coordinates.fromUser(vector)),
        "(" + vector.join(", ") + ") is a generator");
  }
}
