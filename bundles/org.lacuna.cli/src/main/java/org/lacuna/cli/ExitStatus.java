package org.lacuna.cli;

import java.io.PrintWriter;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.CheckFailedException;
import org.lacuna.engine.foundations.run.DamagedStateException;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.model.files.InputException;

/** The exit statuses, and what is said for each kind of failure. */
final class ExitStatus {
  static final int ANSWERED = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int PAST_LIMIT = 3;
  static final int INTERRUPTED = 130;

  private ExitStatus() {}

  static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof StandardOutput.ReaderLeft) {
      return ANSWERED;
    }
    if (failure instanceof InputException
        || failure instanceof DamagedStateException
        || failure instanceof LimitException) {
      err.println(failure.getMessage());
      return failure instanceof LimitException ? PAST_LIMIT : BAD_INPUT;
    }
    if (failure instanceof CheckFailedException) {
      err.println(failure.getMessage());
      return FAILED;
    }
    if (failure instanceof OutOfMemoryError) {
      return report(Supervisor.outOfMemory(Runtime.getRuntime().maxMemory()), err);
    }
    if (failure instanceof StackOverflowError) {
      err.println(
          "the computation nests deeper than the limit of its stack; allow more with LACUNA_JAVA_OPTIONS=-Xss1g");
      return PAST_LIMIT;
    }
    if (failure instanceof CancelledException) {
      err.println("interrupted");
      return INTERRUPTED;
    }
    err.println(
        "internal failure, so there is no answer: "
            + failure
            + "; please report it with the model (LACUNA_DEBUG=1 shows where it happened)");
    if (System.getenv("LACUNA_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    return FAILED;
  }
}
