package org.lacuna.cli;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lacuna.cli.resident.Caller;
import org.lacuna.engine.Resources;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.analysis.EventLines;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.options.InputException;
import picocli.CommandLine.Option;

/** The options of every command that reads an input. */
class RunOptions {
  private static final int MAX_THREADS = 4096;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of threads. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--no-symmetry", description = "Use no symmetry: every element is its own orbit.")
  private boolean noSymmetry;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = Amounts.Seconds.class,
      description = "Stop with status 3 after this long, as in 90, 30s, 5m or 2h.")
  private @Nullable Duration timeout;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      converter = Amounts.Bytes.class,
      description =
          "Stop with status 3 past this much memory, as in 500M or 8G. Default: 70%% of the machine's.")
  private @Nullable Long memory;

  @Option(
      names = "--workbench",
      hidden = true,
      description = "Report progress to the workbench, and stop when it does.")
  private boolean events;

  @Option(
      names = "--budget-share",
      hidden = true,
      description = "Multiply every budget of work, so that tests see them run out.")
  private double budgetShare = 1;

  @Option(names = "--full", description = "On a terminal, print a long answer whole.")
  private boolean full;

  boolean isForWorkbench() {
    return events;
  }

  boolean full() {
    return full;
  }

  private void check() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException(
          "--threads " + threads + " is out of range; give a number from 1 to " + MAX_THREADS);
    }
  }

  Settings settings() {
    return new Settings(
        Resources.local(threads)
            .within(Objects.requireNonNullElse(memory, Long.MAX_VALUE))
            .withBudgetShare(budgetShare),
        !noSymmetry);
  }

  Supervisor supervise(Terminal terminal) {
    check();
    return new Supervisor(
        events
            ? new EventLines(terminal.err())
            : terminal.interactive() ? new ProgressLine(terminal.err()) : Progress.NONE,
        timeout,
        memory,
        terminal
            .client()
            .<BooleanSupplier>map(client -> client::isCancelled)
            .orElseGet(this::parentHasLeft),
        () -> terminal.client().ifPresent(Caller::abandonThread));
  }

  /** A run that a workbench or a client has started ends with that. */
  private BooleanSupplier parentHasLeft() {
    Optional<ProcessHandle> parent =
        events || Boolean.getBoolean("lacuna.followsParent")
            ? ProcessHandle.current().parent()
            : Optional.empty();
    return () -> parent.isPresent() && !parent.get().isAlive();
  }
}
