/** From candidates to the Hilbert basis: keeping the points that are no sum of two others. */
@NullMarked
package org.lacuna.engine.cones.reduction;

import org.jspecify.annotations.NullMarked;
