package org.lacuna.model.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lacuna.engine.cones.hilbert.HolesSoFar;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.files.FolderLock;
import org.lacuna.model.files.StateFolder;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;

/**
 * All that a question is asked with, besides its model.
 *
 * @param isStored whether the result goes into a result file, and so should carry certificates
 * @param notes hears what is worth saying and is not the answer
 * @param remains where a search that is stopped leaves its candidates
 */
public record RunContext(
    Settings settings,
    Choices choices,
    boolean isStored,
    Progress progress,
    Consumer<String> notes,
    HolesSoFar remains) {
  /** With nothing stored, and nobody to hear notes. */
  public RunContext(Settings settings, Choices choices, Progress progress) {
    this(settings, choices, false, progress, note -> {}, new HolesSoFar());
  }

  /** For a part of the work, whose result is not stored, and whose checkpoints have a subfolder. */
  public RunContext forPart(String subfolder) {
    Choices own =
        choices
            .get(Option.CHECKPOINT)
            .map(folder -> choices.with(Option.CHECKPOINT, folder.resolve(subfolder)))
            .orElse(choices);
    return new RunContext(settings, own, false, progress, notes, remains);
  }

  /** A run in this process that prepares a model. It can be cancelled, and reports no progress. */
  public Run preparation() {
    return settings.resources().here().start(Progress.until(progress::isCancelled));
  }

  /**
   * Whether a checkpoint of the whole work waits to be resumed, which parts of it could not use.
   */
  public boolean resumes() {
    return choices.get(Option.CHECKPOINT).filter(StateFolder::holdsState).isPresent();
  }

  /** Work in parts, during which no other run may use the checkpoints' folder. */
  public <T> T inParts(Supplier<T> work) {
    Optional<Path> folder = choices.get(Option.CHECKPOINT);
    if (folder.isEmpty()) {
      return work.get();
    }
    FolderLock lock = StateFolder.lock(folder.get());
    try (lock) {
      return work.get();
    } catch (IOException e) {
      throw InputException.of(folder.get(), "close", e);
    }
  }
}
