package org.lacuna.engine.tables.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.run.Run;

/**
 * Sampled p-values, from a fixed number of independent streams. So the answer depends on the seed,
 * and not on the threads.
 */
record Sampling(Discrepancies discrepancies, Tally blank, Run run) {
  private static final int STREAMS = 16;
  private static final int FIRST_SAMPLES = 20_000;

  private static final int MOST_STEPS = 200_000_000;

  /**
   * The share of the variance of G² that may lie between chains. It corresponds to Gelman and
   * Rubin's 1.05.
   */
  private static final double BETWEEN_CHAINS = 0.1;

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

  /** The observed table is counted with the samples, so no p-value is 0. */
  GoodnessOfFit.Exact direct(
      Function<SplittableRandom, Sampler> make, GoodnessOfFit.Options options) {
    long samples = options.samples().orElse(FIRST_SAMPLES);
    Tally all = pooled(round(streams(make, options.seed()), samples));
    return all.result(GoodnessOfFit.Method.DIRECT, samples, errors(all, List.of()), false);
  }

  /**
   * Unless a number is asked for, the run goes on until the error is small. While the chains
   * disagree, all that came before is burn-in.
   */
  GoodnessOfFit.Exact chained(
      Function<SplittableRandom, Sampler> make,
      int stride,
      GoodnessOfFit.Method method,
      GoodnessOfFit.Options options) {
    List<Sampler> chains = streams(make, options.seed());
    long most = Math.max(100 * STREAMS, run.budget(MOST_STEPS) / stride);
    long samples = options.samples().orElse(Math.min(FIRST_SAMPLES, most));
    round(chains, Math.max(50 * STREAMS, samples / 4));
    List<Part> parts = round(chains, samples);
    for (long spent = samples; ; ) {
      Tally all = pooled(parts);
      List<Double> errors = errors(all, parts);
      boolean disagree = disagree(parts) || !chains.stream().allMatch(Sampler::hasMoved);
      double shortfall = Collections.max(errors) / GoodnessOfFit.TARGET_ERROR;
      // The error is itself an estimate, so the run aims past the target, and is not ended by its
      // first lucky dip.
      long more =
          Math.min(
              most - spent,
              (long)
                  (samples
                      * (disagree
                          ? 2
                          : Math.max(0.5, Math.min(4, 1.3 * shortfall * shortfall - 1)))));
      if (options.samples().isPresent()
          || (shortfall <= 1 && !disagree)
          || more < (disagree ? samples : samples / 4)) {
        return all.result(method, samples, errors, disagree);
      }
      List<Part> later = round(chains, more);
      List<Part> earlier = parts;
      parts =
          disagree
              ? later
              : IntStream.range(0, STREAMS)
                  .mapToObj(s -> earlier.get(s).then(later.get(s)))
                  .toList();
      samples = disagree ? more : samples + more;
      spent += more;
    }
  }

  private static List<Sampler> streams(Function<SplittableRandom, Sampler> make, long seed) {
    SplittableRandom source = new SplittableRandom(seed);
    List<Sampler> streams = new ArrayList<>();
    while (streams.size() < STREAMS) {
      streams.add(make.apply(source.split()));
    }
    return streams;
  }

  private List<Part> round(List<Sampler> streams, long samples) {
    run.progress().phase("Sampling " + samples + " tables");
    return run.map(STREAMS, s -> draw(streams.get(s), (samples + s) / STREAMS));
  }

  private Part draw(Sampler stream, long count) {
    Tally tally = blank.blank();
    double mean = 0;
    double squares = 0;
    for (long n = 1; n <= count; n++) {
      run.poll();
      double[] values = discrepancies.of(stream.next());
      tally.add(values, 1);
      double gap = values[Discrepancies.G2] - mean;
      mean += gap / n;
      squares += gap * (values[Discrepancies.G2] - mean);
    }
    return new Part(tally, mean, squares / count);
  }

  private Tally pooled(List<Part> parts) {
    Tally all = blank.blank();
    all.addObserved();
    parts.forEach(part -> all.add(part.tally()));
    return all;
  }

  /**
   * The three standard errors: from the spread of the chains, and at least that of independent
   * samples. A share near 0 or 1 shows no spread, so it is no better known than to one independent
   * table.
   */
  private static List<Double> errors(Tally all, List<Part> chains) {
    double independent = all.total();
    if (!chains.isEmpty() && between(chains) > 0) {
      independent = Math.min(independent, Math.max(1, STREAMS * within(chains) / between(chains)));
    }
    List<Double> errors = new ArrayList<>();
    for (int s = 0; s < Discrepancies.COUNT; s++) {
      double p = all.share(s);
      double spread = 0;
      for (Part chain : chains) {
        spread += Math.pow(chain.tally().share(s) - p, 2) / (STREAMS - 1) / STREAMS;
      }
      errors.add(Math.max(1 / independent, Math.sqrt(Math.max(spread, p * (1 - p) / all.total()))));
    }
    return errors;
  }

  /** The variance of the chains' means of G². */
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
