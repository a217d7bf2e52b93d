package org.lacuna.engine.cones.faces;

import java.math.BigInteger;
import java.util.BitSet;

/** An orbit of faces, by the generators on one of them. */
public record FaceOrbit(int dimension, BigInteger size, BitSet generators) {}
