package org.lacuna.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.lacuna.cli.resident.Caller;
import org.lacuna.cli.resident.Resident;
import org.lacuna.cli.resident.Sockets;
import org.lacuna.language.Language;
import org.lacuna.model.options.InputException;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.JsonText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lacuna resident}, and the start of a resident itself. */
@Command(description = "Looks after the background processes that answer with LACUNA_RESIDENT=1.")
final class ResidentCommand implements Callable<Integer> {
  private static final Duration IDLE = Duration.ofMinutes(10);

  private final Terminal terminal;

  @Parameters(
      paramLabel = "status|stop",
      description = "Lists them; or cancels their runs and ends them.")
  private Order order = Order.STATUS;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  /** What can be asked of residents. */
  enum Order {
    STATUS,
    STOP
  }

  ResidentCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * The arguments are the socket, and the identity of the clients to serve. One that a workbench
   * owns ends with that.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Main.prepare();
    Supplier<Language> language = Terminal.lazyLanguage();
    Optional<ProcessHandle> owner =
        Optional.ofNullable(Long.getLong("lacuna.owner")).flatMap(ProcessHandle::of);
    new Resident(Path.of(arguments[0]), arguments[1], caller -> answer(caller, language))
        .serve(IDLE, () -> owner.map(ProcessHandle::isAlive).orElse(true));
    // Whoever has told it to stop is waiting, and no run is left that could save anything.
    Runtime.getRuntime().halt(0);
  }

  static int answer(Caller caller, Supplier<Language> language) {
    return LacunaCommand.execute(
        new Terminal(
            caller.in(),
            Main.writer(caller.out()),
            Main.writer(caller.err()),
            caller.isInteractive(),
            caller.hasScreen(),
            language,
            caller.folder(),
            Optional.of(caller),
            new CopyOnWriteArrayList<>()),
        caller.arguments().toArray(String[]::new));
  }

  @Override
  public Integer call() {
    List<Resident.Status> all;
    try {
      all = Sockets.ask(Sockets.folder(), order == Order.STOP);
    } catch (IOException e) {
      throw new InputException("no resident process can be used, since " + e.getMessage());
    }
    if (json) {
      JsonText.line(
          terminal.out(),
          line ->
              line.field("running", order == Order.STATUS && !all.isEmpty())
                  .objects(
                      "residents",
                      all,
                      status ->
                          line.field("pid", status.pid())
                              .field("requests", status.requests())
                              .field("runs", status.running())
                              .field("heapBytes", status.heapBytes())
                              .field("threads", status.threads())));
      return ExitStatus.ANSWERED;
    }
    if (all.isEmpty()) {
      terminal.out().println("No resident process is running.");
    }
    for (Resident.Status status : all) {
      terminal
          .out()
          .println(
              "The resident process "
                  + status.pid()
                  + (order == Order.STOP
                      ? " has stopped, after " + Words.count(status.requests(), "request")
                      : " is running: "
                          + Words.count(status.requests(), "request")
                          + " so far, "
                          + status.running()
                          + " under way, "
                          + Words.count(status.heapBytes() >> 20)
                          + " MB of heap, "
                          + Words.count(status.threads(), "thread"))
                  + ".");
    }
    return ExitStatus.ANSWERED;
  }
}
