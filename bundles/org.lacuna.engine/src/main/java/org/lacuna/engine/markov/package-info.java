/** Minimal Markov bases, in orbits. */
@NullMarked
package org.lacuna.engine.markov;

import org.jspecify.annotations.NullMarked;
