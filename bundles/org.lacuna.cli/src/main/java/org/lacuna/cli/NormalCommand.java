package org.lacuna.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.CheckpointFolder;
import org.lacuna.model.questions.NormalAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lacuna normal}. */
@Command(description = "Normal or not, stopping at the first proven hole.")
final class NormalCommand extends ConeCommand {
  @Mixin private BasisOption basis = new BasisOption();
  @Mixin private CheckpointOption checkpoint = new CheckpointOption();

  NormalCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Result answer(Subject subject, Progress progress) {
    Settings settings = options.settings();
    Optional<HilbertResult> saved = basis.of(subject, settings);
    Optional<Path> folder = checkpoint.folderOf(subject, several);
    if (folder.isEmpty() || saved.isPresent()) {
      return NormalAnalysis.of(subject, saved, settings, progress);
    }
    // This is about the whole cone even for a polyhedron, whose basis keeps only the low
    // candidates.
    try (CheckpointFolder kept =
        CheckpointFolder.ofWholeCone(folder.get(), subject, settings.symmetry(), terminal::note)) {
      return CheckpointOption.resumable(
          folder.get(),
          terminal,
          () -> NormalAnalysis.of(subject, saved, settings.keeping(kept), progress));
    }
  }
}
