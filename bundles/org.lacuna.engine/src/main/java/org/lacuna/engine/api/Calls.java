package org.lacuna.engine.api;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;

/** Runs a call of the interface, with the exceptions that the interface promises. */
final class Calls {
  private Calls() {}

  static <T> T on(int threads, BooleanSupplier cancelled, Function<Run, T> call) {
    try (Run run = new Run(threads, Progress.until(cancelled))) {
      return call.apply(run);
    } catch (CancelledException e) {
      throw new CancellationException();
    } catch (LimitException e) {
      throw new UnsupportedOperationException(e.getMessage(), e);
    }
  }

  static List<IntVector> vectors(List<? extends List<BigInteger>> generators) {
    if (generators.isEmpty()) {
      throw new IllegalArgumentException("there are no generators");
    }
    return generators.stream().map(generator -> IntVector.of(generator)).toList();
  }
}
