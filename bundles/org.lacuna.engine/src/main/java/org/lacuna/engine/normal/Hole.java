package org.lacuna.engine.normal;

import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.arith.RationalVector;

/**
 * A basis element that is no generator, with a nonnegative combination of generators that gives it.
 */
public record Hole(IntVector vector, RationalVector weights) {}
