package org.lacuna.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Starts the command in a process of its own. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Without this, Guice reaches for an API that newer Javas warn about.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    Terminal terminal =
        new Terminal(
            System.in,
            writer(new StandardOutput()),
            writer(new FileOutputStream(FileDescriptor.err)),
            Boolean.getBoolean("lacuna.terminal"),
            Boolean.getBoolean("lacuna.screen"),
            Terminal.language(arguments));
    System.exit(LacunaCommand.execute(terminal, arguments));
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16));
  }
}
