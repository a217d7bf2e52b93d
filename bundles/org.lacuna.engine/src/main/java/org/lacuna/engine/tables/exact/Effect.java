package org.lacuna.engine.tables.exact;

/**
 * Exact inference on one coefficient, as R's {@code mantelhaen.test} does it. The estimate is the
 * conditional MLE, and the interval has equal tails. Both are on the scale of logarithms. If no
 * table has a smaller statistic, the estimate and the lower limit are minus infinity, and likewise
 * above. If the statistic cannot vary, the estimate is no number.
 *
 * @param logTwoSided that of the probability of the values that are at most as likely as the
 *     observed one. The p-values are kept as logarithms, since they may be too small for floating
 *     point
 */
public record Effect(
    double estimate,
    double lower,
    double upper,
    double logTwoSided,
    double logLess,
    double logGreater) {
  static Effect of(ConditionalLaw law, double level) {
    double step = 1 / Math.max(1, law.greatest() - law.least());
    double logTail = Math.log((1 - level) / 2);
    boolean isLeast = law.least() == 0;
    boolean isGreatest = law.greatest() == 0;
    double lower =
        isLeast
            ? Double.NEGATIVE_INFINITY
            : ConditionalLaw.root(tilt -> law.logTail(tilt, 1) - logTail, step);
    double upper =
        isGreatest
            ? Double.POSITIVE_INFINITY
            : ConditionalLaw.root(tilt -> logTail - law.logTail(tilt, -1), step);
    double height = law.logs()[law.observed()] + Tally.TOLERANCE;
    return new Effect(
        isLeast && isGreatest
            ? Double.NaN
            : isLeast
                ? lower
                : isGreatest ? upper : ConditionalLaw.root(tilt -> law.moments(tilt).mean(), step),
        lower,
        upper,
        law.logProbability(i -> law.logs()[i] <= height),
        law.logTail(0, -1),
        law.logTail(0, 1));
  }

  static Effect of(double[] figures) {
    return new Effect(figures[0], figures[1], figures[2], figures[3], figures[4], figures[5]);
  }

  /** For a statistic in which a step is worth so much. */
  public Effect per(double unit) {
    return new Effect(
        estimate / unit, lower / unit, upper / unit, logTwoSided, logLess, logGreater);
  }

  public double[] figures() {
    return new double[] {estimate, lower, upper, logTwoSided, logLess, logGreater};
  }

  public double twoSided() {
    return Math.exp(logTwoSided);
  }

  public double less() {
    return Math.exp(logLess);
  }

  public double greater() {
    return Math.exp(logGreater);
  }

  /**
   * These figures as the standard errors of another's, with those of the p-values themselves in the
   * place of their logarithms'. None of those underflows to 0.
   */
  public double[] asErrorsOf(Effect effect) {
    double[] errors = figures();
    for (int p = 3; p < errors.length; p++) {
      errors[p] =
          errors[p] == 0
              ? 0
              : Math.max(Double.MIN_VALUE, errors[p] * Math.exp(effect.figures()[p]));
    }
    return errors;
  }

  Effect withLogTwoSided(double log) {
    return new Effect(estimate, lower, upper, log, logLess, logGreater);
  }
}
