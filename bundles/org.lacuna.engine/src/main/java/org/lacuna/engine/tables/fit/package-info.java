/**
 * Exact conditional tests of log-linear models. Fitted values and p-values are in floating point.
 */
@NullMarked
package org.lacuna.engine.tables.fit;

import org.jspecify.annotations.NullMarked;
