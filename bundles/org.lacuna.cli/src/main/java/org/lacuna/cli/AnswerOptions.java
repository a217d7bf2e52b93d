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
      description =
          "Save the result too, as a .lacr file. By its ending, a name gets .json, a report (.html, .tex), a table (.csv) or a figure (.svg, .png).")
  private @Nullable Path output;

  @Option(
      names = "--part",
      paramLabel = "SECTION",
      description = "Export one section: its number, or the start of its heading.")
  private @Nullable String part;

  Optional<String> part() {
    return Optional.ofNullable(part);
  }

  boolean json() {
    return json;
  }

  Optional<Path> output() {
    return Optional.ofNullable(output);
  }
}
