package org.lacuna.engine.moves.groebner;

import java.io.Serializable;

/** The partners of an element whose least common multiple with it has one degree. */
public record PairGroup(int element, long degree, int[] partners) implements Serializable {}
