/** The question {@code triangulate}. */
@NullMarked
package org.lacuna.engine.cones.triangulate;

import org.jspecify.annotations.NullMarked;
