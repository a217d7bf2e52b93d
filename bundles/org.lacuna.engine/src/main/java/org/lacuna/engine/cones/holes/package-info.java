/**
 * All lattice points of a cone that its generators do not reach, after Hemmecke, Takemura and
 * Yoshida.
 */
@NullMarked
package org.lacuna.engine.cones.holes;

import org.jspecify.annotations.NullMarked;
