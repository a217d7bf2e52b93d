/** The faces of a cone, in orbits. */
@NullMarked
package org.lacuna.engine.cones.faces;

import org.jspecify.annotations.NullMarked;
