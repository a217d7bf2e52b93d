/** The question {@code facets}. */
@NullMarked
package org.lacuna.engine.facets;

import org.jspecify.annotations.NullMarked;
