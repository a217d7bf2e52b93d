package org.lacuna.engine.api;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.tables.fit.FitSearch;
import org.lacuna.engine.tables.fit.GoodnessOfFit;
import org.lacuna.engine.tables.fit.LogLinearModel;

/** Tests log-linear models exactly, given their margins. Instances are immutable. */
public final class FitTests {
  private final long seed;
  private final int threads;
  private final BooleanSupplier cancelled;

  private FitTests(long seed, int threads, BooleanSupplier cancelled) {
    this.seed = seed;
    this.threads = threads;
    this.cancelled = cancelled;
  }

  /** On all cores. The seed fixes the answer, where tables are sampled. */
  public static FitTests seeded(long seed) {
    return new FitTests(seed, Runtime.getRuntime().availableProcessors(), () -> false);
  }

  public FitTests withThreads(int count) {
    return new FitTests(seed, count, cancelled);
  }

  /**
   * Any thread may ask the condition. Once it holds, {@link #of} throws a CancellationException.
   */
  public FitTests cancelledWhen(BooleanSupplier condition) {
    return new FitTests(seed, threads, condition);
  }

  /**
   * Tests a table.
   *
   * @param margins each as a set of axes, which are numbered from 0
   * @param counts with the last axis fastest
   * @throws IllegalArgumentException if a count is negative, or the counts or margins do not fit
   *     the sizes
   * @throws UnsupportedOperationException if the table is past a limit, which the message names
   */
  public Fit of(List<Integer> sizes, List<Set<Integer>> margins, long... counts) {
    if (sizes.stream().anyMatch(size -> size < 1)
        || sizes.stream().mapToDouble(size -> size).reduce(1, (a, b) -> a * b) != counts.length
        || !IntVector.of(counts).isNonnegative()
        || margins.isEmpty()
        || margins.stream()
            .flatMap(Set::stream)
            .anyMatch(axis -> axis < 0 || axis >= sizes.size())) {
      throw new IllegalArgumentException(
          "give one nonnegative count for each cell, and at least one margin on the table's axes");
    }
    LogLinearModel model =
        new LogLinearModel(sizes, margins, IntStream.range(0, counts.length).boxed().toList());
    GoodnessOfFit fit =
        Calls.on(
            threads,
            cancelled,
            run ->
                FitSearch.of(
                    model,
                    IntVector.of(counts),
                    new GoodnessOfFit.Options(OptionalLong.empty(), seed),
                    run));
    GoodnessOfFit.Exact exact = fit.exact();
    return new Fit(
        List.copyOf(fit.fitted()),
        fit.g2(),
        fit.x2(),
        fit.df(),
        exact.g2(),
        exact.x2(),
        exact.probability(),
        exact.standardError(),
        exact.chainsDisagree());
  }
}
