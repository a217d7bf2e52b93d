/**
 * Hilbert bases of rational cones, exactly and orbit by orbit. Start at {@link
 * org.lacuna.engine.Engine}.
 */
@NullMarked
package org.lacuna.engine;

import org.jspecify.annotations.NullMarked;
