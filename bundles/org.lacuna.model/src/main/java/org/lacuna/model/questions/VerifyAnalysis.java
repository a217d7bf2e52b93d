package org.lacuna.model.questions;

import org.lacuna.engine.Resources;
import org.lacuna.engine.evidence.certify.Audit;
import org.lacuna.engine.evidence.certify.Certificates;
import org.lacuna.engine.foundations.run.CheckFailedException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.NormalityResult;
import org.lacuna.model.VerificationResult;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.BasisKind;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.options.InputException;

/** Rechecks a stored Hilbert basis or hole against its model. */
public final class VerifyAnalysis implements Analysis {
  @Override
  public String summary() {
    return "Rechecks a saved result from its certificates. Completeness is not checked.";
  }

  /** What was shown; a {@link CheckFailedException} if something does not hold. */
  public static VerificationResult of(Answer stored, Resources resources, Progress progress) {
    VerificationResult result = LacunaFactory.eINSTANCE.createVerificationResult();
    Settings settings =
        new Settings(resources.here(), stored.result().getStatistics().isSymmetry());
    if (stored.result() instanceof NormalityResult test && test.getWitness() != null) {
      Audit.require(!test.isNormal(), "the result has a hole, and says that the model is normal");
      result.setRepresentatives(1);
      return stored
          .compiled()
          .answer(
              settings,
              progress,
              result,
              engine -> Certificates.checkHole(engine, test.getWitness()));
    }
    if (!(stored.result() instanceof HilbertResult claim)) {
      throw new InputException(
          "this result has no vectors with certificates; verify a result of 'hilbert', or a hole from 'normal'");
    }

    Audit.require(
        claim.getGenerators() == stored.compiled().columns().size()
            && claim.getAmbientDimension() == stored.compiled().rowLabels().size(),
        "the size of the matrix is not the model's");
    result.setRepresentatives(claim.getOrbits().size());
    result.setStored(SavedBasis.certificates(claim).size());
    result.setNormal(
        BasisKind.of(claim)
            .normality()
            .orElseThrow(
                () ->
                    new InputException(
                        "this result says nothing on normality, so there is nothing to verify; verify the whole basis of a cone, or a part that has a hole")));
    return stored
        .compiled()
        .answer(settings, progress, result, engine -> SavedBasis.checked(claim, engine));
  }

  @Override
  public boolean follows(Answer answer) {
    return answer.result() instanceof HilbertResult && !answer.isOfPolyhedron();
  }
}
