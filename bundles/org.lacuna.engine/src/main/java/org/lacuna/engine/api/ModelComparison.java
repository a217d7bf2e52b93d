package org.lacuna.engine.api;

/**
 * The test of a model within a larger one.
 *
 * @param asymptotic the p-value by the χ² approximation
 * @param standardError of the exact p-value, or 0 if nothing was sampled
 */
public record ModelComparison(
    double deltaG2,
    int deltaDf,
    double asymptotic,
    double exact,
    double standardError,
    boolean chainsDisagree) {}
