/** Sets of generators, packed into flat arrays of words. */
@NullMarked
package org.lacuna.engine.foundations.sets;

import org.jspecify.annotations.NullMarked;
