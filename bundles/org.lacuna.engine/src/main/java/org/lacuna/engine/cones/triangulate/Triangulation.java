package org.lacuna.engine.cones.triangulate;

import java.math.BigInteger;

/** The number of simplices in a placing triangulation, and the sum of their lattice volumes. */
public record Triangulation(BigInteger simplices, BigInteger volume) {}
