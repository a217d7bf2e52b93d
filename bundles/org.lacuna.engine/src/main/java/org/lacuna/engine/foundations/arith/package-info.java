/** Exact arithmetic: integer vectors that widen on overflow, fractions and lattices. */
@NullMarked
package org.lacuna.engine.foundations.arith;

import org.jspecify.annotations.NullMarked;
