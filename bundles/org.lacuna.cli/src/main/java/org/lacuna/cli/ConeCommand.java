package org.lacuna.cli;

import java.nio.file.Path;
import java.util.List;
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
  List<ModelInput.Located> models() {
    return input.models(terminal);
  }
}
