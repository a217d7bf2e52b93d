package org.lacuna.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.lacuna.language.lsp.LacunaServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lacuna lsp}. */
@Command(description = "A language server on standard input and output.")
final class LspCommand implements Callable<Integer> {
  private final Terminal terminal;

  LspCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Option(names = "--stdio", description = "Has no effect. Some editors always pass it.")
  void acceptStdio(boolean given) {
    // Standard input and output are the only transport.
  }

  @Override
  public Integer call() {
    Objects.requireNonNull(
        terminal.language().get()); // Two set-ups at once would race in EMF's registries.
    return LacunaServer.serve(terminal.in(), new FileOutputStream(FileDescriptor.out))
        ? ExitStatus.ANSWERED
        : ExitStatus.FAILED;
  }
}
