/** The question {@code margins}: the tables with given margins, and bounds on their cells. */
@NullMarked
package org.lacuna.engine.tables.margins;

import org.jspecify.annotations.NullMarked;
