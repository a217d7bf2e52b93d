package org.lacuna.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that gives a result. */
final class AnswerOptions extends RunOptions {
  @Option(names = "--json", description = "Print one JSON object a line.")
  private boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Save the result too, as a .lacr file, or as .json if the name ends so.")
  private @Nullable Path output;

  boolean json() {
    return json;
  }

  Optional<Path> output() {
    return Optional.ofNullable(output);
  }
}
