package org.lacuna.model.analysis;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;
import org.lacuna.engine.Engine;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.Orbit;
import org.lacuna.model.Result;
import org.lacuna.model.options.Failure;
import org.lacuna.model.options.InputLimitException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.text.Words;

/**
 * The elements of a result's orbits, worked out from their representatives when they are asked for.
 */
public final class OrbitElements implements AutoCloseable {
  /** The most elements that are listed in one go. */
  public static final int MAX_LISTED = 100_000_000;

  private static final int PAGE = 1 << 15;

  private final Engine engine;

  public OrbitElements(CompiledModel compiled, Result result, Progress progress) {
    this.engine = new Engine(compiled.cone(result.getStatistics().isSymmetry()), 1, progress);
  }

  /** The number of elements in some orbits. */
  public static BigInteger size(List<? extends Orbit> orbits) {
    return orbits.stream().map(Orbit::getSize).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Throws a {@link LimitException} if the orbits have too many elements to list. */
  public static void checkListable(List<Orbit> orbits) {
    BigInteger size = size(orbits);
    if (size.compareTo(BigInteger.valueOf(MAX_LISTED)) > 0) {
      throw new InputLimitException(
          Failure.of(
                  "there are "
                      + Words.count(size)
                      + " elements, and the limit for listing them is "
                      + Words.count(MAX_LISTED))
              .remedy(
                  Phrase.leaveOut(Option.ALL)
                      .then(" to get them in orbits")
                      .orElse("take one element of each orbit")));
    }
  }

  /** At most {@code count} elements, in lexicographic order from position {@code from}. */
  public List<IntVector> page(Orbit orbit, BigInteger from, int count) {
    return orbit.getSize().equals(BigInteger.ONE) && from.signum() == 0
        ? List.of(orbit.getRepresentative())
        : engine.elements(orbit.getRepresentative(), orbit.getSize(), from, count);
  }

  /** Every element, orbit by orbit, with one page in memory at a time. */
  public void forEach(List<Orbit> orbits, BiConsumer<Orbit, IntVector> action) {
    checkListable(orbits);
    for (Orbit orbit : orbits) {
      for (long from = 0; from < orbit.getSize().longValueExact(); from += PAGE) {
        page(orbit, BigInteger.valueOf(from), PAGE)
            .forEach(element -> action.accept(orbit, element));
      }
    }
  }

  /** A nonnegative combination of the generators that gives an element. */
  public RationalVector weights(IntVector element) {
    return engine.weights(element);
  }

  @Override
  public void close() {
    engine.close();
  }
}
