package org.lacuna.engine.cones.facets;

import org.lacuna.engine.foundations.arith.IntVector;

/**
 * An orbit of facets, by a primitive form that is nonnegative on the cone and zero on one of them.
 */
public record FacetOrbit(IntVector representative, long size) {}
