package org.lacuna.cli;

import java.io.PrintWriter;
import org.lacuna.cli.resident.StandardOutput;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.CheckFailedException;
import org.lacuna.engine.foundations.run.DamagedStateException;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.model.analysis.EventLines;
import org.lacuna.model.analysis.Notice;
import org.lacuna.model.files.InputException;

/** The exit statuses, and what is said for each kind of failure. */
final class ExitStatus {
  static final int ANSWERED = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int PAST_LIMIT = 3;
  static final int INTERRUPTED = 130;

  private ExitStatus() {}

  /** With {@code events}, the workbench is told the kind of the failure too. */
  static int report(Throwable thrown, PrintWriter err, boolean events) {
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
    String message =
        switch (kind) {
          case INTERRUPTED -> "interrupted";
          case FAULT ->
              "internal failure, so there is no answer: "
                  + failure
                  + "; please report it with the model (LACUNA_DEBUG=1 shows where it happened)";
          default -> String.valueOf(failure.getMessage());
        };
    if (events) {
      new EventLines(err).failure(kind, message);
    }
    err.println(message);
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
