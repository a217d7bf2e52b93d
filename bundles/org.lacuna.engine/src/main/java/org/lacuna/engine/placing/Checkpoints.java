package org.lacuna.engine.placing;

import org.lacuna.engine.run.StateKeeper;

/** Keeps the state of a placing between runs. */
public interface Checkpoints extends StateKeeper<PlacingState> {
  /** Keeps nothing. */
  Checkpoints NONE = new Checkpoints() {};
}
