package org.lacuna.engine.cones.placing;

import java.nio.file.Path;
import java.util.Optional;
import org.lacuna.engine.cones.completion.CompletionState;
import org.lacuna.engine.cones.pyramid.DescentState;
import org.lacuna.engine.cones.reduction.ReductionState;
import org.lacuna.engine.foundations.run.StateKeeper;

/** Keeps the state of the search for a Hilbert basis between runs: itself that of the placing. */
public interface Checkpoints extends StateKeeper<PlacingState> {
  /** Keeps nothing. */
  Checkpoints NONE = new Checkpoints() {};

  default StateKeeper<DescentState> descent() {
    return StateKeeper.none();
  }

  default StateKeeper<ReductionState> reduction() {
    return StateKeeper.none();
  }

  default StateKeeper<CompletionState> completion() {
    return StateKeeper.none();
  }

  /** The folder for the facets that a state of the placing refers to. It need not exist yet. */
  default Optional<Path> facetFolder() {
    return Optional.empty();
  }
}
