package org.lacuna.engine.api;

/**
 * Exact inference on a term with one parameter. On the boundary, the estimate and one limit are 0
 * or infinite. If the margins leave the term no room, the estimate is NaN.
 *
 * @param estimate the conditional MLE
 * @param standardError the greatest of the p-values', or 0 if nothing was sampled
 */
public record OddsRatio(
    double estimate,
    double lower,
    double upper,
    double twoSided,
    double less,
    double greater,
    double standardError) {}
