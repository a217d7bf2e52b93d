package org.lacuna.model.questions;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.cones.normal.Hole;
import org.lacuna.engine.cones.normal.HoleSearch;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.NormalityResult;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.CheckpointFolder;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.Option;

/** Whether a model is normal, and a hole if it is not. */
public final class NormalAnalysis implements Analysis.OfModel {
  @Override
  public String summary() {
    return "Normal or not, stopping at the first proven hole.";
  }

  @Override
  public NormalityResult run(CompiledModel compiled, RunContext context) {
    Settings settings = context.settings();
    Optional<HilbertResult> saved = SavedBasis.chosen(compiled, context);
    Optional<Reducible> reducible =
        saved.isEmpty() ? Reducible.of(compiled, context) : Optional.empty();
    if (reducible.isPresent()) {
      return reducible.get().normality(context);
    }
    Optional<FoundSymmetry> richer =
        saved.isEmpty() ? FoundSymmetry.of(compiled, context) : Optional.empty();
    if (richer.isPresent()) {
      return run(richer.get().compiled(), richer.get().context());
    }
    Optional<Path> folder = context.choices().get(Option.CHECKPOINT);
    if (folder.isEmpty() || saved.isPresent()) {
      return of(compiled, saved, settings, context.progress());
    }
    // This is about the whole cone even for a polyhedron, whose basis keeps only low candidates.
    try (CheckpointFolder kept =
        CheckpointFolder.ofWholeCone(
            folder.get(), compiled, settings.symmetry(), context.notes())) {
      return kept.noted(of(compiled, saved, settings.keeping(kept), context.progress()));
    }
  }

  private static NormalityResult of(
      CompiledModel compiled, Optional<HilbertResult> saved, Settings settings, Progress progress) {
    NormalityResult result = LacunaFactory.eINSTANCE.createNormalityResult();
    return compiled.answer(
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
  public List<Option<?>> options() {
    return List.of(Option.BASIS, Option.CHECKPOINT);
  }

  @Override
  public boolean keepsState(Choices choices) {
    return !choices.has(Option.BASIS);
  }
}
