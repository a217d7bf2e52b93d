/** The Hilbert series and the volume of a graded cone. */
@NullMarked
package org.lacuna.engine.cones.series;

import org.jspecify.annotations.NullMarked;
