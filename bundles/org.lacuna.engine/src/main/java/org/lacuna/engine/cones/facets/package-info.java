/** The question {@code facets}. */
@NullMarked
package org.lacuna.engine.cones.facets;

import org.jspecify.annotations.NullMarked;
