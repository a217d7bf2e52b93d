/**
 * Gröbner bases of lattice ideals. A binomial is held as a vector, its leading term less its
 * trailing term.
 */
@NullMarked
package org.lacuna.engine.moves.groebner;

import org.jspecify.annotations.NullMarked;
