package org.lacuna.engine.api;

import java.util.List;

/**
 * A test of a log-linear model.
 *
 * @param fitted the extended maximum likelihood estimate, cell by cell
 * @param exactProbability the exact p-value when tables are ordered by their probability
 * @param standardError of the exact p-values, or 0 if nothing was sampled
 */
public record Fit(
    List<Double> fitted,
    double g2,
    double x2,
    int df,
    double exactG2,
    double exactX2,
    double exactProbability,
    double standardError,
    boolean chainsDisagree) {}
