/** The facets of a cone as its generators are placed one by one, in orbits. */
@NullMarked
package org.lacuna.engine.cones.hull;

import org.jspecify.annotations.NullMarked;
