package org.lacuna.engine;

import java.util.Locale;

/** The methods that compute a Hilbert basis. All give the same answer. */
public enum Algorithm {
  /** The engine's choice. */
  AUTO,
  /** Placing with height-1 skipping, symmetric covering and facet pruning. */
  COMBINED;

  /** The name that users type. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
