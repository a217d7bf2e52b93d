package org.lacuna.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.imports.FourTiTwoReader;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.files.InputException;
import picocli.CommandLine.Mixin;

/** A command about the cone of a model, or of another program's file. */
abstract class ConeCommand extends ModelCommand {
  @Mixin ModelInput input = new ModelInput();

  ConeCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Path> inputs() {
    return input.files();
  }

  @Override
  List<ModelInput.Located> models(Progress reading) {
    return input.models(terminal, reading);
  }

  /** The file beside a 4ti2 project that takes a whole answer, unless --output names another. */
  Optional<Path> projectFile(String ending) {
    return input
        .project()
        .filter(project -> options.output().isEmpty())
        .map(project -> FourTiTwoReader.sibling(project, ending));
  }

  static InputException negativeBound() {
    return new InputException("--max-degree is negative; give 0 or more");
  }

  /** Fails now if a proof could not be written there later. */
  void checkProofFile(Path file) {
    if (several) {
      throw new InputException(file + ": a proof is about one model; choose it with --model");
    }
    for (Path other : Stream.concat(inputs().stream(), options.output().stream()).toList()) {
      if (other.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
        throw new InputException(
            file + ": this is the input or the output file; give --proof another name");
      }
    }
    AtomicFile.checkWritable(file, inputs());
  }
}
