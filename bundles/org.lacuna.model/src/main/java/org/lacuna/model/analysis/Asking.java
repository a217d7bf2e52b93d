package org.lacuna.model.analysis;

import java.util.Optional;
import java.util.function.Consumer;
import org.lacuna.engine.cones.hilbert.HolesSoFar;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.HilbertResult;

/**
 * All that a question is asked with, besides its model.
 *
 * @param isStored whether the result goes into a result file, and so should carry certificates
 * @param notes hears what is worth saying and is not the answer
 * @param remains where a search that is stopped leaves its candidates
 */
public record Asking(
    Settings settings,
    Choices choices,
    boolean isStored,
    Progress progress,
    Consumer<String> notes,
    HolesSoFar remains) {
  /** With nothing stored, and nobody to hear notes. */
  public Asking(Settings settings, Choices choices, Progress progress) {
    this(settings, choices, false, progress, note -> {}, new HolesSoFar());
  }

  /** For a part of the work, whose result is not stored, and whose checkpoints have a subfolder. */
  public Asking forPart(String subfolder) {
    Choices own =
        choices
            .get(Option.CHECKPOINT)
            .map(folder -> choices.with(Option.CHECKPOINT, folder.resolve(subfolder)))
            .orElse(choices);
    return new Asking(settings, own, false, progress, notes, remains);
  }

  /** The saved basis to start from, if one is named. */
  public Optional<HilbertResult> basis(Subject subject) {
    return choices.get(Option.BASIS).map(file -> SavedBasis.in(file, subject, settings));
  }
}
