/** Drawing without widgets, and the pens that draw into files. */
@NullMarked
package org.lacuna.io.drawing;

import org.jspecify.annotations.NullMarked;
