/** The question {@code hilbert}: the choice of a method, and the basis in orbits. */
@NullMarked
package org.lacuna.engine.cones.hilbert;

import org.jspecify.annotations.NullMarked;
