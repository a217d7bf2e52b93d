package org.lacuna.cli;

import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.lacuna.model.terms.ModelText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lacuna convert}. */
@Command(description = "Any input, printed as a .lac model.")
final class ConvertCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private ModelInput input = new ModelInput();

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal
        .out()
        .println(
            input.models(terminal).stream()
                .map(found -> ModelText.of(found.model()))
                .collect(Collectors.joining("\n\n")));
    return ExitStatus.ANSWERED;
  }
}
