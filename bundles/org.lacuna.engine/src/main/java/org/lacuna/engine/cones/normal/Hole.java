package org.lacuna.engine.cones.normal;

import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;

/**
 * A basis element that is no generator, with a nonnegative combination of generators that gives it.
 */
public record Hole(IntVector vector, RationalVector weights) {}
