package org.lacuna.model.questions;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.cones.series.Descent;
import org.lacuna.engine.cones.series.GradedCone;
import org.lacuna.engine.foundations.run.CheckFailedException;
import org.lacuna.model.FacetsResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.VolumeResult;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.options.Option;
import org.lacuna.model.text.Words;

/** The multiplicity of a graded cone, which is the lattice volume of its polytope. */
public final class VolumeAnalysis implements Analysis.OfModel {
  @Override
  public String summary() {
    return "The lattice volume, or multiplicity, without a triangulation.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(HilbertAnalysis.CROSS_CHECK, Grading.UNIT);
  }

  @Override
  public VolumeResult run(CompiledModel compiled, RunContext context) {
    VolumeResult result = LacunaFactory.eINSTANCE.createVolumeResult();
    result.setUnit(Grading.unit(context.choices()));
    CompiledModel richer =
        FoundSymmetry.of(compiled, context)
            .map(FoundSymmetry::compiled)
            .orElse(compiled)
            .closure(context);
    return richer.answer(
        context.settings(),
        context.progress(),
        result,
        engine -> {
          GradedCone cone = Grading.of(richer, engine, result.getUnit(), "volume");
          Descent.Volume volume = Descent.of(cone, false, engine.run());
          if (context.choices().has(HilbertAnalysis.CROSS_CHECK)) {
            if (!Descent.of(cone, true, engine.run())
                .multiplicity()
                .equals(volume.multiplicity())) {
              throw new CheckFailedException(
                  "a second order of the generators gives another volume");
            }
            result.getStatistics().setConfirmedBy("a second order of the generators");
          }
          result.setDimension(engine.dimension());
          result.setMultiplicity(
              isEmpty(compiled, engine.dimension())
                  ? BigInteger.ZERO
                  : volume.multiplicity().numerators().get(0));
          result.setOver(volume.multiplicity().denominator());
          result
              .getStatistics()
              .setStructure("descent through " + Words.count(volume.cores(), "core"));
        });
  }

  @Override
  public boolean obeysStrictInequalities() {
    return true;
  }

  /** The cone {0} has the multiplicity 1, but the empty polytope under it has no volume. */
  static boolean isEmpty(CompiledModel compiled, int dimension) {
    return dimension == 0 && compiled.matrix().getLevel() != null;
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    VolumeResult result = (VolumeResult) answer.result();
    return result.getMultiplicity() != null
            && result.getUnit() != null
            && result.getOver() != null
            && result.getOver().signum() > 0
        ? Optional.empty()
        : Optional.of("it has no volume");
  }

  @Override
  public boolean follows(Answer answer) {
    return answer.result() instanceof FacetsResult;
  }
}
