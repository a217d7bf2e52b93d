package org.lacuna.engine.tables.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.Run;

/**
 * Sampled p-values, from a fixed number of independent streams. So the answer depends on the seed,
 * and not on the threads. The observed table is counted with the samples, so no p-value is 0.
 */
final class Sampling {
  static final int STREAMS = 16;

  /** Work is counted in steps of a chain. */
  static final int MOST_WORK = 2_000_000_000;

  private static final int FIRST_SAMPLES = 20_000;
  private static final int FIRST_WORK = 10_000_000;

  /** A run that is stopped loses at most this much. */
  private static final int SLICE = 10_000_000;

  /**
   * The share of the first statistic's variance that may lie between chains. It corresponds to
   * Gelman and Rubin's 1.05.
   */
  private static final double BETWEEN_CHAINS = 0.1;

  private final List<NullDistribution.Statistics> statistics;
  private final Tally blank;
  private final Plan plan;
  private final Run run;
  private List<Part> parts = List.of();
  private long samples;
  private List<CellMoments> moments = List.of();

  private record Part(Tally tally, double mean, double variance) {
    Part then(Part later) {
      double share = later.tally.total() / (tally.total() + later.tally.total());
      double gap = later.mean - mean;
      Tally both = tally.blank();
      both.add(tally);
      both.add(later.tally);
      return new Part(
          both,
          mean + share * gap,
          (1 - share) * variance + share * later.variance + share * (1 - share) * gap * gap);
    }
  }

  Sampling(Supplier<NullDistribution.Statistics> statistics, Tally blank, Plan plan, Run run) {
    this.statistics = Stream.generate(statistics).limit(STREAMS).toList();
    this.blank = blank;
    this.plan = plan;
    this.run = run;
  }

  /** Has the chains' cells compared with their fit. */
  void watch(double[] fitted) {
    moments = Stream.generate(() -> new CellMoments(fitted)).limit(STREAMS).toList();
  }

  static <T> List<T> streams(Function<SplittableRandom, T> make, long seed) {
    SplittableRandom source = new SplittableRandom(seed);
    List<T> streams = new ArrayList<>();
    while (streams.size() < STREAMS) {
      streams.add(make.apply(source.split()));
    }
    return streams;
  }

  /**
   * Unless a number is asked for, the run goes on until the error is small. While chains disagree,
   * all that came before is burn-in. One table takes so much work.
   */
  Tails of(Function<SplittableRandom, Sampler> make, Method method, long work) {
    List<Sampler> streams = streams(make, plan.seed());
    boolean isChain = method != Method.DIRECT;
    long least = Math.max(20 * STREAMS, Math.min(100 * STREAMS, MOST_WORK / work));
    long most =
        Math.max(
            least,
            isChain ? run.budget(MOST_WORK) / work : Math.min(FIRST_SAMPLES, MOST_WORK / work));
    long more =
        plan.samples()
            .orElse(Math.max(least, Math.min(Math.min(FIRST_SAMPLES, most), FIRST_WORK / work)));
    if (isChain) {
      burnIn(streams, Math.max(50, Math.min(more, FIRST_SAMPLES) / 4 / STREAMS));
    }
    for (long spent = more; ; spent += more) {
      boolean isCutShort = !extend(streams, more, work);
      Tally all = blank.blank();
      all.addObserved();
      parts.forEach(part -> all.add(part.tally()));
      List<Double> errors = errors(all, isChain ? parts : List.of());
      boolean disagree =
          isChain
              && (disagree(parts)
                  || !streams.stream().allMatch(Sampler::hasMoved)
                  || (!moments.isEmpty() && CellMoments.areHeldUp(moments)));
      double shortfall = Collections.max(errors) / Plan.TARGET_ERROR;
      // A chain's error is itself an estimate, so the run aims past the target, and is not ended by
      // its first lucky dip.
      double growth =
          isChain
              ? Math.max(0.25, Math.min(1, 1.1 * shortfall * shortfall - 1))
              : Math.max(0.05, 1.02 * shortfall * shortfall - 1);
      more = Math.min(most - spent, (long) (samples * (disagree ? 2 : growth)));
      if (isCutShort
          || plan.samples().isPresent()
          || (shortfall <= 1 && !disagree)
          || more < (disagree ? samples : STREAMS)) {
        return all.result(method, samples, errors, disagree, isCutShort);
      }
      if (disagree) {
        parts = List.of();
        samples = 0;
      }
    }
  }

  private void burnIn(List<Sampler> chains, long tables) {
    run.progress().phase("Letting the chains settle");
    run.forEach(
        STREAMS,
        s -> {
          for (long n = 0; n < tables; n++) {
            run.poll();
            chains.get(s).next();
          }
        });
  }

  /**
   * Draws more tables, and tells whether it could finish. Without any table, a stop is passed on.
   */
  private boolean extend(List<Sampler> streams, long more, long work) {
    run.progress().phase("Sampling " + more + " tables");
    long slices =
        Math.max(1, Math.min(more / (2 * STREAMS), (long) ((double) more * work / SLICE)));
    for (long slice = 0; slice < slices; slice++) {
      long count = (more + slice) / slices;
      Optional<List<Part>> later =
          run.unlessStopped(
              () -> run.map(STREAMS, s -> draw(streams.get(s), s, (count + s) / STREAMS)));
      if (later.isEmpty()) {
        if (parts.isEmpty()) {
          throw new CancelledException();
        }
        return false;
      }
      List<Part> earlier = parts;
      parts =
          earlier.isEmpty()
              ? later.get()
              : IntStream.range(0, STREAMS)
                  .mapToObj(s -> earlier.get(s).then(later.get().get(s)))
                  .toList();
      samples += count;
      run.progress().advance(slice + 1, slices);
    }
    return true;
  }

  private Part draw(Sampler stream, int number, long count) {
    Tally tally = blank.blank();
    double mean = 0;
    double squares = 0;
    for (long n = 1; n <= count; n++) {
      run.poll();
      long[] table = stream.next();
      if (!moments.isEmpty()) {
        moments.get(number).add(table);
      }
      double[] values = statistics.get(number).of(table);
      tally.add(values, 1);
      double gap = values[0] - mean;
      mean += gap / n;
      squares += gap * (values[0] - mean);
    }
    return new Part(tally, mean, squares / count);
  }

  /**
   * The standard errors: from the spread of the chains, and at least that of independent samples. A
   * share near 0 or 1 shows no spread, so it is no better known than to one independent table.
   */
  private static List<Double> errors(Tally all, List<Part> chains) {
    double independent = all.total();
    if (!chains.isEmpty() && between(chains) > 0) {
      independent = Math.min(independent, Math.max(1, STREAMS * within(chains) / between(chains)));
    }
    List<Double> errors = new ArrayList<>();
    for (int s = 0; s < all.statistics(); s++) {
      double p = all.share(s);
      double spread = 0;
      for (Part chain : chains) {
        spread += Math.pow(chain.tally().share(s) - p, 2) / (STREAMS - 1) / STREAMS;
      }
      errors.add(Math.max(1 / independent, Math.sqrt(Math.max(spread, p * (1 - p) / all.total()))));
    }
    return errors;
  }

  /** The variance of the chains' means. */
  private static double between(List<Part> chains) {
    double mean = chains.stream().mapToDouble(Part::mean).average().orElseThrow();
    double squares = chains.stream().mapToDouble(chain -> Math.pow(chain.mean() - mean, 2)).sum();
    return Math.max(0, squares / (STREAMS - 1) - 1e-12);
  }

  private static double within(List<Part> chains) {
    return chains.stream().mapToDouble(Part::variance).average().orElseThrow();
  }

  private static boolean disagree(List<Part> chains) {
    return between(chains) > (BETWEEN_CHAINS + 3 / chains.get(0).tally().total()) * within(chains);
  }
}
