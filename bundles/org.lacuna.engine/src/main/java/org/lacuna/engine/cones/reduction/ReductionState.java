package org.lacuna.engine.cones.reduction;

import java.util.List;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.foundations.arith.IntVector;

/**
 * All that is needed to go on with a reduction.
 *
 * @param basis the irreducible orbits so far, in ascending weight
 * @param open the points that are left, none of them lighter
 */
public record ReductionState(List<PointOrbits.PointOrbit> basis, List<IntVector> open) {}
