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
import org.lacuna.model.analysis.Asking;
import org.lacuna.model.analysis.SavedBasis;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.CheckpointFolder;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.Option;

/** Whether a model is normal, and a hole if it is not. */
public final class NormalAnalysis implements Analysis.OfModel {
  @Override
  public String summary() {
    return "Normal or not, stopping at the first proven hole.";
  }

  @Override
  public NormalityResult run(Subject subject, Asking asking) {
    Settings settings = asking.settings();
    Optional<HilbertResult> saved = asking.basis(subject);
    Optional<Reducible> reducible =
        saved.isEmpty() ? Reducible.of(subject, asking) : Optional.empty();
    if (reducible.isPresent()) {
      return reducible.get().normality(asking);
    }
    Optional<FoundSymmetry> richer =
        saved.isEmpty() ? FoundSymmetry.of(subject, asking) : Optional.empty();
    if (richer.isPresent()) {
      return run(richer.get().subject(), richer.get().asking());
    }
    Optional<Path> folder = asking.choices().get(Option.CHECKPOINT);
    if (folder.isEmpty() || saved.isPresent()) {
      return of(subject, saved, settings, asking.progress());
    }
    // This is about the whole cone even for a polyhedron, whose basis keeps only low candidates.
    try (CheckpointFolder kept =
        CheckpointFolder.ofWholeCone(folder.get(), subject, settings.symmetry(), asking.notes())) {
      return kept.noted(of(subject, saved, settings.keeping(kept), asking.progress()));
    }
  }

  private static NormalityResult of(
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
  public List<Option<?>> options() {
    return List.of(Option.BASIS, Option.CHECKPOINT);
  }

  @Override
  public boolean keepsState(Choices choices) {
    return !choices.has(Option.BASIS);
  }
}
