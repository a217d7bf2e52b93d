/** Drawing without widgets, and the pens that draw into files. */
@NullMarked
package org.lacuna.reports.drawing;

import org.jspecify.annotations.NullMarked;
