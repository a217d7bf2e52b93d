package org.lacuna.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.Words;
import picocli.CommandLine.Option;

/** The option that lets a long run resume. */
final class CheckpointOption {
  @Option(
      names = "--checkpoint",
      paramLabel = "DIR",
      description =
          "Save the state there as the run goes, and on Ctrl-C. The same command resumes.")
  private @Nullable Path folder;

  boolean isGiven() {
    return folder != null;
  }

  /** A model's folder. Each of several has its own part of the one that is named. */
  Optional<Path> folderOf(Subject subject, boolean several) {
    return Optional.ofNullable(folder)
        .map(named -> several ? named.resolve(Words.fileName(subject.title())) : named);
  }

  /** Computes with an open checkpoint. A run that is stopped says how to go on. */
  static <T> T resumable(Path folder, Terminal terminal, Supplier<T> computation) {
    try {
      return computation.get();
    } catch (CancelledException e) {
      terminal.note("note: the same command goes on from what is saved in " + folder);
      throw e;
    }
  }
}
