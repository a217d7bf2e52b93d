package org.lacuna.engine.reduction;

import java.math.BigInteger;
import java.util.List;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.PointOrbits;

/** The basis elements found so far, as possible summands of heavier points. */
interface Summands {
  /** Adds an orbit that is at least as heavy as those before it. */
  void add(PointOrbits.PointOrbit orbit, BigInteger weight);

  /**
   * The orbits of the irreducible points, in their order. Every basis element of at most half a
   * point's weight has been added.
   */
  List<PointOrbits.PointOrbit> irreducible(List<IntVector> points);
}
