package org.lacuna.engine.api;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The fit of a log-linear model, without sampling.
 *
 * @param fitted the extended maximum likelihood estimate, cell by cell
 * @param aic as R's for a Poisson {@code glm}, and so is {@code bic}
 */
public record Estimate(
    List<Double> fitted,
    double g2,
    double x2,
    int df,
    double aic,
    double bic,
    List<Coefficient> coefficients) {

  /**
   * A parameter in treatment contrasts: some axes, with a level other than the first on each.
   *
   * @param value nothing if it has no finite estimate, and then it has no standard error either
   */
  public record Coefficient(
      List<Integer> axes,
      List<Integer> levels,
      OptionalDouble value,
      OptionalDouble standardError) {}
}
