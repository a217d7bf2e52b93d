/**
 * The number of tables with given sums, or of lattice points in a polytope, without listing them.
 */
@NullMarked
package org.lacuna.engine.tables.count;

import org.jspecify.annotations.NullMarked;
