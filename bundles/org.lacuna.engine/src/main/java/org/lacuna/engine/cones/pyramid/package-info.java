/** The search of one pyramid, by placing its own generators. */
@NullMarked
package org.lacuna.engine.cones.pyramid;

import org.jspecify.annotations.NullMarked;
