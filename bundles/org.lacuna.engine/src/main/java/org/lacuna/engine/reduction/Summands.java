package org.lacuna.engine.reduction;

import java.math.BigInteger;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.PointOrbits;

/** The basis elements found so far, as possible summands of heavier points. */
interface Summands {
  /** Adds an orbit that is at least as heavy as those before it. */
  void add(PointOrbits.PointOrbit orbit, BigInteger weight);

  /** Whether the point less some element of at most the given weight lies in the cone. */
  boolean reduce(IntVector point, BigInteger maxWeight);
}
