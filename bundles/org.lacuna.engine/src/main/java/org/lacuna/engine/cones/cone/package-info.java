/**
 * Cones in lattice coordinates: tableaux, exact membership, and the way back to the user's
 * coordinates.
 */
@NullMarked
package org.lacuna.engine.cones.cone;

import org.jspecify.annotations.NullMarked;
