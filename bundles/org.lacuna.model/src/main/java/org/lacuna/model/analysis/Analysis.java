package org.lacuna.model.analysis;

import java.util.Optional;
import java.util.Set;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.model.Model;

/** A question's file in this layer. It holds no state. */
public interface Analysis {
  /** What a user can choose for some questions and not for others. */
  enum Choice {
    ALGORITHM,
    CROSS_CHECK,
    MAX_DEGREE,
    SPARK
  }

  default Set<Choice> choices() {
    return Set.of();
  }

  /** Whether a run that is stopped can go on from a checkpoint. */
  default boolean keepsState(Algorithm algorithm, boolean hasMaxDegree) {
    return false;
  }

  /** Whether this question is worth offering beside the answer to another. */
  default boolean follows(Answer answer) {
    return false;
  }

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
