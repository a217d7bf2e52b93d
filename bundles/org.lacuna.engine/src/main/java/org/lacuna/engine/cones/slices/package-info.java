/** Lattice points degree by degree, by projecting and lifting. No hull is built. */
@NullMarked
package org.lacuna.engine.cones.slices;

import org.jspecify.annotations.NullMarked;
