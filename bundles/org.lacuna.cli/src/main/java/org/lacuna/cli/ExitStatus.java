package org.lacuna.cli;

import java.io.PrintWriter;
import java.util.function.Predicate;
import org.lacuna.cli.resident.StandardOutput;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.CheckFailedException;
import org.lacuna.engine.foundations.run.DamagedStateException;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.model.analysis.EventLines;
import org.lacuna.model.analysis.Notice;
import org.lacuna.model.options.CommandOptions;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.Failure;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Wording;
import picocli.CommandLine.Model.CommandSpec;

/** The exit statuses, and what is said for each kind of failure. */
final class ExitStatus {
  static final int ANSWERED = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int PAST_LIMIT = 3;
  static final int INTERRUPTED = 130;

  private ExitStatus() {}

  /**
   * With {@code events}, the workbench is told the failure too, in the words of its launch form.
   */
  static int report(Throwable thrown, CommandSpec command, PrintWriter err, boolean events) {
    if (thrown instanceof StandardOutput.ReaderLeft) {
      return ANSWERED;
    }
    Throwable failure =
        thrown instanceof OutOfMemoryError
            ? Supervisor.outOfMemory(Runtime.getRuntime().maxMemory())
            : thrown instanceof StackOverflowError
                ? new LimitException(
                    "the computation nests deeper than the limit of its stack; allow more with LACUNA_JAVA_OPTIONS=-Xss1g")
                : thrown;
    Notice.Kind kind = kindOf(failure);
    Failure said =
        switch (kind) {
          case INTERRUPTED -> Failure.of("interrupted");
          case FAULT ->
              Failure.of(
                  "internal failure, so there is no answer: "
                      + failure
                      + "; please report it with the model (LACUNA_DEBUG=1 shows where it happened)");
          default -> Failure.of(failure);
        };
    Predicate<Option<?>> isFlag = option -> command.findOption(option.flag()) != null;
    if (events) {
      Wording form =
          Wording.fields(
              isFlag.and(
                  option ->
                      !DataOptions.ALL.contains(option) && !option.equals(CommandOptions.KEEP)));
      new EventLines(err).failure(kind, said.withoutPlace(form));
    }
    err.println(said.worded(Wording.flags(isFlag)));
    if (kind == Notice.Kind.FAULT && System.getenv("LACUNA_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    return switch (kind) {
      case BAD_INPUT -> BAD_INPUT;
      case LIMIT -> PAST_LIMIT;
      case INTERRUPTED -> INTERRUPTED;
      default -> FAILED;
    };
  }

  private static Notice.Kind kindOf(Throwable failure) {
    if (failure instanceof InputException || failure instanceof DamagedStateException) {
      return Notice.Kind.BAD_INPUT;
    }
    if (failure instanceof LimitException) {
      return Notice.Kind.LIMIT;
    }
    if (failure instanceof CheckFailedException) {
      return Notice.Kind.FAILED_CHECK;
    }
    return failure instanceof CancelledException ? Notice.Kind.INTERRUPTED : Notice.Kind.FAULT;
  }
}
