package org.lacuna.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.input.InputFile;
import org.lacuna.model.files.Encodings;
import org.lacuna.model.files.SourceText;
import picocli.CommandLine.Option;

/** The options that say how a file is to be read. */
final class FileOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's encoding, as in windows-1251. Default: Unicode, or else a guess.")
  private @Nullable String encoding;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of an .xlsx file. Default: the first that is not empty.")
  private @Nullable String sheet;

  /** A file, or standard input for "-". */
  InputFile open(Path file, Terminal terminal, Progress progress) {
    InputFile.Reading reading =
        new InputFile.Reading(
            Optional.ofNullable(sheet),
            Optional.ofNullable(encoding).map(Encodings::named),
            terminal::note,
            progress);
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
