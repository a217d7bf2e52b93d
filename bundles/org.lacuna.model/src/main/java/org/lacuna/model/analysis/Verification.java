package org.lacuna.model.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lacuna.engine.Algorithm;
import org.lacuna.engine.HilbertBasis;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.run.Progress;
import org.lacuna.engine.search.Audit;
import org.lacuna.engine.verify.Certificate;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.NormalityResult;
import org.lacuna.model.Orbit;
import org.lacuna.model.VerificationResult;
import org.lacuna.model.files.InputException;

/** Rechecks a stored Hilbert basis or hole against its model. */
public final class Verification {
  private Verification() {}

  /** What was shown; a {@link CheckFailedException} if something does not hold. */
  public static VerificationResult of(Answer stored, int threads, Progress progress) {
    VerificationResult result = LacunaFactory.eINSTANCE.createVerificationResult();
    Settings settings =
        new Settings(Algorithm.AUTO, threads, stored.result().getStatistics().isSymmetry());
    if (stored.result() instanceof NormalityResult test && test.getWitness() != null) {
      Audit.require(!test.isNormal(), "the result has a hole, and says that the model is normal");
      result.setRepresentatives(1);
      return stored
          .subject()
          .answer(settings, progress, result, engine -> engine.verifyHole(test.getWitness()));
    }
    if (!(stored.result() instanceof HilbertResult claim)) {
      throw new InputException(
          "this result has no vectors with certificates; verify a result of 'hilbert', or a hole from 'normal'");
    }
    Map<IntVector, Certificate> certificates = new HashMap<>();
    List<HilbertBasis.Orbit> orbits = new ArrayList<>();
    for (Orbit orbit : claim.getOrbits()) {
      Audit.require(
          orbit.isHole() == (orbit.getWeights() != null),
          "("
              + orbit.getRepresentative().join(", ")
              + ") is marked in two ways: holes have weights, and generators none");
      orbits.add(
          new HilbertBasis.Orbit(
              orbit.getRepresentative(),
              Optional.ofNullable(orbit.getDegree()),
              orbit.getSize(),
              Optional.ofNullable(orbit.getWeights())));
      if (orbit.getCertificate() != null) {
        certificates.put(orbit.getRepresentative(), orbit.getCertificate());
      }
    }
    HilbertBasis basis =
        new HilbertBasis(
            claim.getDimension(),
            claim.getExtremeRays(),
            claim.getGroupOrder(),
            orbits,
            claim.getLineality(),
            Optional.ofNullable(claim.getMissingUnit()),
            new HilbertBasis.Effort("", 0, 0, 0));
    Audit.require(
        basis.isNormal() == claim.isNormal(), "the verdict does not follow from the orbits");
    Audit.require(
        claim.getGenerators() == stored.subject().columns().size()
            && claim.getAmbientDimension() == stored.subject().rowLabels().size(),
        "the size of the matrix is not the model's");
    result.setRepresentatives(orbits.size());
    result.setStored(certificates.size());
    result.setNormal(claim.isNormal());
    return stored
        .subject()
        .answer(settings, progress, result, engine -> engine.verify(basis, certificates));
  }
}
