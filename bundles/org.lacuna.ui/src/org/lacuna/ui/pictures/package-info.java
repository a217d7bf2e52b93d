/** Drawings of elements, matrices and runs, and the canvas that scrolls, zooms and saves them. */
@NullMarked
package org.lacuna.ui.pictures;

import org.jspecify.annotations.NullMarked;
