/** The main loop: place a generator, search its pyramids, keep a checkpoint. */
@NullMarked
package org.lacuna.engine.cones.placing;

import org.jspecify.annotations.NullMarked;
