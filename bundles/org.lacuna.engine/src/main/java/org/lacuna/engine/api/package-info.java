/** Lacuna's public Java interface. No other package is promised to stay as it is. */
@NullMarked
package org.lacuna.engine.api;

import org.jspecify.annotations.NullMarked;
