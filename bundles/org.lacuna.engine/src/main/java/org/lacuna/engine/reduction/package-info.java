/** From candidates to the Hilbert basis: keeping the points that are no sum of two others. */
@NullMarked
package org.lacuna.engine.reduction;

import org.jspecify.annotations.NullMarked;
