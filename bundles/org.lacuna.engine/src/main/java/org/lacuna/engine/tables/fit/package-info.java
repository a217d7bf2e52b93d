/** Maximum likelihood fits of log-linear models. Fitted values are in floating point. */
@NullMarked
package org.lacuna.engine.tables.fit;

import org.jspecify.annotations.NullMarked;
