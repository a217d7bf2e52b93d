package org.lacuna.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
}
