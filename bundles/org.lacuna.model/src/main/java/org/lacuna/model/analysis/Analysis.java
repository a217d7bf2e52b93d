package org.lacuna.model.analysis;

import java.util.Optional;
import org.lacuna.model.Model;

/** A question's file in this layer. It holds no state. */
public interface Analysis {
  /** Whether the model holds the data or statements that this question is about. */
  default boolean isAskedBy(Model model) {
    return false;
  }

  /** Whether a saved Hilbert basis spares most of the work. */
  default boolean startsFromBasis() {
    return false;
  }

  /** Why a loaded result of this question cannot be shown with its model, if it cannot. */
  default Optional<String> flaw(Answer answer) {
    return Optional.empty();
  }
}
