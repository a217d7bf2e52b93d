package org.lacuna.cli;

import java.nio.file.Path;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.input.InputFile;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.DataOptions;
import picocli.CommandLine.Mixin;

/** The options that say how a file is to be read. */
final class FileOptions {
  @Mixin private Flags flags = new Flags(DataOptions.OF_FILES);

  Choices choices() {
    return flags.choices();
  }

  /** A file, or standard input for "-". */
  InputFile open(Path file, Terminal terminal, Progress progress) {
    InputFile.Reading reading = InputFile.Reading.of(choices(), terminal::assume, progress);
    return file.toString().equals("-")
        ? new InputFile("<stdin>", terminal.in(), 0, reading)
        : InputFile.open(file, reading);
  }

  SourceText read(Path file, Terminal terminal) {
    try (InputFile input = open(file, terminal, Progress.NONE)) {
      return input.text();
    }
  }
}
