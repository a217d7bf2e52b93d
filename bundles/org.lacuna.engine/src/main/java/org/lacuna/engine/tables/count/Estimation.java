package org.lacuna.engine.tables.count;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;

/**
 * Importance sampling: the mean of 1 / q over solutions that are drawn with probability q. A draw
 * that meets a dead end counts as 0, which keeps the mean unbiased. The number of samples is fixed
 * before they are drawn, from a trial that is then thrown away.
 *
 * @param cost of one sample, in cells
 */
record Estimation(Estimation.Sampler sampler, long cost, long seed, Run run) {
  private static final double TARGET = 0.01;
  private static final int STREAMS = 16;
  private static final long TRIAL = 1024;
  private static final long MOST_CELLS = 60_000_000;

  /** It may be called from several threads. */
  interface Sampler {
    /** The logarithm of 1 / q for one draw, or minus infinity at a dead end. */
    double logWeight(SplittableRandom random);
  }

  /** The sums of the weights and of their squares, in units of exp(scale). */
  private record Moments(long count, double scale, double sum, double squares) {
    static final Moments NONE = new Moments(0, -Double.MAX_VALUE, 0, 0);

    Moments plus(Moments other) {
      double top = Math.max(scale, other.scale);
      double own = Math.exp(scale - top);
      double theirs = Math.exp(other.scale - top);
      return new Moments(
          count + other.count,
          top,
          own * sum + theirs * other.sum,
          own * own * squares + theirs * theirs * other.squares);
    }

    /** The variance of a weight over the square of its mean. */
    double spread() {
      return sum == 0 || count < 2
          ? Double.POSITIVE_INFINITY
          : Math.max(0, count * squares / (sum * sum) - 1) * count / (count - 1.0);
    }
  }

  private Moments draw(long samples, int round) {
    SplittableRandom source = new SplittableRandom(31 * seed + round);
    List<SplittableRandom> streams = Stream.generate(source::split).limit(STREAMS).toList();
    return run
        .map(
            STREAMS,
            s -> {
              Moments moments = Moments.NONE;
              for (long i = s; i < samples; i += STREAMS) {
                run.poll();
                moments = moments.plus(new Moments(1, sampler.logWeight(streams.get(s)), 1, 1));
              }
              return moments;
            })
        .stream()
        .reduce(Moments.NONE, Moments::plus);
  }

  double spread() {
    return draw(TRIAL, 0).spread();
  }

  /**
   * With so many samples, or with 0 as many as its share of the error takes, as one of some
   * factors.
   */
  Count count(long samples, int factors) {
    run.progress().phase("Sampling");
    long most = Math.max(4L * STREAMS, MOST_CELLS / cost);
    Moments moments = draw(samples > 0 ? samples : Math.min(TRIAL, most / 2), 0);
    for (int round = 1; samples == 0 && moments.count < most; round++) {
      double needed = moments.spread() * factors / (TARGET * TARGET);
      if (round > 1 && needed <= moments.count) {
        break;
      }
      long next =
          (long)
              Math.min(
                  (double) most,
                  Math.max(2.0 * moments.count, Math.min(1.5 * needed, 200.0 * moments.count)));
      int later = round;
      Optional<Moments> more = run.unlessStopped(() -> draw(next, later));
      if (more.isEmpty()) {
        break;
      }
      moments = more.get();
    }
    if (moments.sum == 0) {
      throw new LimitException(
          "there are too many partial solutions to count exactly, and each of "
              + moments.count
              + " samples met a dead end",
          LimitException.Relief.MORE_SAMPLES,
          LimitException.Relief.EXACT_COUNT);
    }
    double digits = (moments.scale + Math.log(moments.sum / moments.count)) / Math.log(10);
    return new Count(
        BigDecimal.valueOf(Math.pow(10, digits - Math.floor(digits)))
            .scaleByPowerOfTen((int) Math.floor(digits)),
        Math.sqrt(Math.min(moments.spread(), (double) moments.count) / moments.count),
        moments.count,
        Math.round(moments.sum * moments.sum / moments.squares));
  }
}
