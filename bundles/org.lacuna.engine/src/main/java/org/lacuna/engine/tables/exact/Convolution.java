package org.lacuna.engine.tables.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

/**
 * The law of a sum of independent statistics, such as those of a table's strata.
 *
 * <p>Floating point cannot hold all of its probabilities at once, and three stretches are enough:
 * around the mode, around the observed value, and where the other tail is as unlikely. Each is the
 * centre of a tilted law, whose parts are multiplied out with their far ends cut off.
 */
final class Convolution {
  /** Weights below this share of the greatest are cut off. Products of two stay normal numbers. */
  private static final double CUT = 1e-70;

  /** The tilts need only be roughly right. */
  private static final double ROUGHLY = 1e-4;

  /**
   * A tilt whose mean is this many standard deviations from another's needs no product of its own.
   */
  private static final int COVERED = 6;

  private static final double MOST_PRODUCTS = 2e10;

  private final List<ConditionalLaw> parts;
  private final double spacing;
  private final Run run;

  /**
   * Weights of consecutive multiples of the spacing, each to be multiplied by the exponential of
   * the scale.
   */
  private record Stretch(long first, double[] weights, double scale) {
    Stretch trimmed() {
      double top = Arrays.stream(weights).max().orElseThrow();
      int from = 0;
      int to = weights.length;
      while (weights[from] < CUT * top) {
        from++;
      }
      while (weights[to - 1] < CUT * top) {
        to--;
      }
      double[] kept = Arrays.copyOfRange(weights, from, to);
      for (int i = 0; i < kept.length; i++) {
        kept[i] = kept[i] < CUT * top ? 0 : kept[i] / top;
      }
      return new Stretch(first + from, kept, scale + Math.log(top));
    }
  }

  private Convolution(List<ConditionalLaw> parts, Run run) {
    this.parts = parts;
    this.spacing =
        parts.stream()
            .flatMapToDouble(part -> Arrays.stream(part.values()))
            .mapToLong(value -> (long) Math.abs(value))
            .reduce(0, IntVector::gcd);
    this.run = run;
  }

  /** Nothing if it would take too long. Each part has at least two values, all whole numbers. */
  static Optional<ConditionalLaw> of(List<ConditionalLaw> parts, Run run) {
    return parts.size() == 1 ? Optional.of(parts.get(0)) : new Convolution(parts, run).law();
  }

  private Optional<ConditionalLaw> law() {
    double least = parts.stream().mapToDouble(ConditionalLaw::least).sum();
    double greatest = parts.stream().mapToDouble(ConditionalLaw::greatest).sum();
    double step = 1 / Math.max(spacing, Math.sqrt(ConditionalLaw.Moments.of(parts, 0).variance()));
    // At either end of the range, the tilt goes no further than to make that end the mode.
    DoubleUnaryOperator tiltFor =
        mean ->
            ConditionalLaw.root(
                tilt ->
                    ConditionalLaw.Moments.of(parts, tilt).mean()
                        - Math.max(least + spacing / 4, Math.min(greatest - spacing / 4, mean)),
                step,
                ROUGHLY);
    double near = tiltFor.applyAsDouble(0);
    double height = ConditionalLaw.Moments.of(parts, near).height(near);
    double sign = near > 0 ? -1 : 1;
    double mirror =
        sign
            * Math.abs(
                ConditionalLaw.root(
                    size -> {
                      ConditionalLaw.Moments far = ConditionalLaw.Moments.of(parts, sign * size);
                      return size > 0
                              && Math.abs(far.mean() - (sign > 0 ? greatest : least)) < spacing / 4
                          ? 1
                          : height - far.height(sign * size) - 1e-6;
                    },
                    step,
                    ROUGHLY));
    Map<Double, Double> logs = new HashMap<>();
    Map<Double, Double> strengths = new HashMap<>();
    List<ConditionalLaw.Moments> done = new ArrayList<>();
    for (double tilt : new double[] {near, 0, mirror}) {
      ConditionalLaw.Moments moments = ConditionalLaw.Moments.of(parts, tilt);
      if (done.stream()
          .anyMatch(
              other ->
                  Math.abs(other.mean() - moments.mean())
                      < COVERED * Math.sqrt(Math.min(other.variance(), moments.variance())))) {
        continue;
      }
      done.add(moments);
      double width = Math.min(greatest - least, 36 * Math.sqrt(moments.variance())) / spacing;
      if ((greatest - least) / spacing > 2e7
          || width * width * Math.log(parts.size()) > MOST_PRODUCTS) {
        return Optional.empty();
      }
      Stretch sum = product(tilt);
      for (int i = 0; i < sum.weights().length; i++) {
        double value = (sum.first() + i) * spacing;
        if (sum.weights()[i] > strengths.getOrDefault(value, 0.0)) {
          strengths.put(value, sum.weights()[i]);
          logs.put(value, Math.log(sum.weights()[i]) + sum.scale() - tilt * value);
        }
      }
    }
    // A law with wide gaps may have lost the observed value, or all on one side of it.
    return Optional.of(ConditionalLaw.of(logs))
        .filter(
            law ->
                strengths.getOrDefault(0.0, 0.0) > Math.sqrt(CUT)
                    && (law.least() < 0) == (least < 0)
                    && (law.greatest() > 0) == (greatest > 0));
  }

  private Stretch product(double tilt) {
    List<Stretch> level = parts.stream().map(part -> tilted(part, tilt)).toList();
    while (level.size() > 1) {
      List<Stretch> pairs = level;
      level =
          run.map(
              (pairs.size() + 1) / 2,
              i ->
                  2 * i + 1 < pairs.size()
                      ? times(pairs.get(2 * i), pairs.get(2 * i + 1))
                      : pairs.get(2 * i));
    }
    return level.get(0);
  }

  private Stretch tilted(ConditionalLaw part, double tilt) {
    double scale = part.moments(tilt).logTotal();
    double[] weights = new double[(int) ((part.greatest() - part.least()) / spacing) + 1];
    for (int i = 0; i < part.values().length; i++) {
      weights[(int) ((part.values()[i] - part.least()) / spacing)] =
          Math.exp(part.logs()[i] + tilt * part.values()[i] - scale);
    }
    return new Stretch((long) (part.least() / spacing), weights, scale).trimmed();
  }

  private Stretch times(Stretch left, Stretch right) {
    double[] others = right.weights();
    double[] weights = new double[left.weights().length + others.length - 1];
    // A copy at the same index as the sum lets the loop use vector instructions.
    double[] shifted = new double[weights.length];
    for (int i = 0; i < left.weights().length; i++) {
      run.poll();
      double factor = left.weights()[i];
      System.arraycopy(others, 0, shifted, i, others.length);
      for (int j = i; j < i + others.length; j++) {
        weights[j] += factor * shifted[j];
      }
    }
    return new Stretch(left.first() + right.first(), weights, left.scale() + right.scale())
        .trimmed();
  }
}
