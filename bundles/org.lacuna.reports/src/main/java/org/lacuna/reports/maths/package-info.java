/** Mathematical expressions, and the notations that they are written in. */
@NullMarked
package org.lacuna.reports.maths;

import org.jspecify.annotations.NullMarked;
