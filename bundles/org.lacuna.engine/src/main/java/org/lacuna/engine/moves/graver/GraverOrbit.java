package org.lacuna.engine.moves.graver;

import org.lacuna.engine.foundations.arith.IntVector;

/** An orbit by its least move whose first entry is positive. A move and its negative count once. */
public record GraverOrbit(IntVector representative, int size) {}
