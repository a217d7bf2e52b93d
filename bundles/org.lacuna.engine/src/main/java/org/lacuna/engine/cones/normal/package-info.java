/** The question {@code normal}: the search for one hole. */
@NullMarked
package org.lacuna.engine.cones.normal;

import org.jspecify.annotations.NullMarked;
