/** Minimal Markov bases, in orbits. */
@NullMarked
package org.lacuna.engine.moves.markov;

import org.jspecify.annotations.NullMarked;
