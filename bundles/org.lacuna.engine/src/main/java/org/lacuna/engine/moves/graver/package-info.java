/**
 * Graver bases: the moves that have no other move below them, entry by entry and with the same
 * signs.
 */
@NullMarked
package org.lacuna.engine.moves.graver;

import org.jspecify.annotations.NullMarked;
