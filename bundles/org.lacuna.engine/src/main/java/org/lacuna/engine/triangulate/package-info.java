/** The question {@code triangulate}. */
@NullMarked
package org.lacuna.engine.triangulate;

import org.jspecify.annotations.NullMarked;
