package org.lacuna.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacuna.io.text.Spreadsheet;
import org.lacuna.model.files.Encodings;
import org.lacuna.model.files.InputException;
import org.lacuna.model.files.SourceText;
import picocli.CommandLine.Option;

/** The options that turn a file into text. */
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

  /** The text of a file, or of standard input for "-". */
  SourceText read(Path file, Terminal terminal) {
    boolean piped = file.toString().equals("-");
    String name = piped ? "<stdin>" : file.toString();
    Optional<Charset> charset = Optional.ofNullable(encoding).map(Encodings::named);
    try {
      return Spreadsheet.textOf(
          name,
          piped ? SourceText.bytes(name, terminal.in()) : SourceText.bytes(file),
          Optional.ofNullable(sheet),
          charset,
          terminal::note);
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }
}
