package org.lacuna.engine.cones.hilbert;

import java.util.Locale;

/** The methods that compute a Hilbert basis. All give the same answer. */
public enum Algorithm {
  /** The engine's choice. */
  AUTO,
  /** Placing with height-1 skipping, symmetric covering and facet pruning. */
  COMBINED,
  /** The paper's first approach, in an implementation of its own. */
  SYMMETRIC,
  /** The paper's second approach in its recursive form, with no symmetry. */
  PARTIAL,
  /** The second approach with each top-level pyramid triangulated in full. */
  PARTIAL_FLAT,
  /** A full triangulation. */
  FULL;

  /** The name that users type. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
