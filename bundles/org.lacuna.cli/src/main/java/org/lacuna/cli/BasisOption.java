package org.lacuna.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.analysis.SavedBasis;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;
import picocli.CommandLine.Option;

/** The option that starts a question from a saved Hilbert basis. */
final class BasisOption {
  @Option(
      names = "--basis",
      paramLabel = "FILE",
      description =
          "Start from the model's Hilbert basis in this .lacr file, instead of computing it.")
  private @Nullable Path file;

  Optional<HilbertResult> of(Subject subject, Settings settings) {
    return Optional.ofNullable(file).map(path -> SavedBasis.in(path, subject, settings));
  }

  boolean isGiven() {
    return file != null;
  }
}
