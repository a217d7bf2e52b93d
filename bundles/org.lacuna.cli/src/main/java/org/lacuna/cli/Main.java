package org.lacuna.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.lacuna.cli.resident.StandardOutput;

/** Starts the command in a process of its own. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    prepare();
    Terminal terminal =
        new Terminal(
            System.in,
            writer(new StandardOutput()),
            writer(new FileOutputStream(FileDescriptor.err)),
            Boolean.getBoolean("lacuna.terminal"),
            Boolean.getBoolean("lacuna.screen"),
            Terminal.lazyLanguage());
    System.exit(LacunaCommand.execute(terminal, arguments));
  }

  static void prepare() {
    // Without this, Guice reaches for an API that newer Javas warn about.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    // These keep picocli from loading what no option needs.
    System.setProperty("picocli.converters.excludes", "java.(sql|time|net|util.Time|nio.Byte).*");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("java.awt.headless", "true");
  }

  static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16));
  }
}
