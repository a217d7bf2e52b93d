/**
 * Hilbert bases of cones with few inequalities and many rays, by cutting with one half-space at a
 * time.
 */
@NullMarked
package org.lacuna.engine.cones.completion;

import org.jspecify.annotations.NullMarked;
