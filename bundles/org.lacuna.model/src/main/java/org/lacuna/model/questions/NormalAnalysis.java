package org.lacuna.model.questions;

import java.util.Optional;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.normal.Hole;
import org.lacuna.engine.cones.normal.HoleSearch;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.NormalityResult;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.SavedBasis;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;

/** Whether a model is normal, and a hole if it is not. */
public final class NormalAnalysis implements Analysis {
  public static NormalityResult of(
      Subject subject, Optional<HilbertResult> saved, Settings settings, Progress progress) {
    NormalityResult result = LacunaFactory.eINSTANCE.createNormalityResult();
    return subject.answer(
        settings,
        progress,
        result,
        engine -> {
          Optional<Hole> hole =
              saved.isPresent()
                  ? HoleSearch.firstIn(engine, SavedBasis.checked(saved.get(), engine))
                  : HoleSearch.of(engine);
          result.setNormal(hole.isEmpty());
          hole.map(Hole::vector).ifPresent(result::setWitness);
          hole.map(Hole::weights).ifPresent(result::setWeights);
        });
  }

  @Override
  public boolean startsFromBasis() {
    return true;
  }

  @Override
  public boolean keepsState(Algorithm algorithm, boolean hasMaxDegree) {
    return true;
  }
}
