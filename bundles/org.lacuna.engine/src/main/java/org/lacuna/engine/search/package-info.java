/** Whole computations, put together from the algorithms. */
@NullMarked
package org.lacuna.engine.search;

import org.jspecify.annotations.NullMarked;
