/** The lattice points of one simplex that may be irreducible. */
@NullMarked
package org.lacuna.engine.cones.simplex;

import org.jspecify.annotations.NullMarked;
