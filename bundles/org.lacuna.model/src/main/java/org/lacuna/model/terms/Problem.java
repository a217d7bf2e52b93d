package org.lacuna.model.terms;

import java.util.Collection;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.lacuna.model.text.Words;

/**
 * Something wrong with a model, at an entry of one feature of one object.
 *
 * @param message the cause and the remedy
 * @param replacement text that would mend the entry; the empty text removes it
 */
public record Problem(
    Kind kind,
    EObject object,
    @Nullable EStructuralFeature feature,
    int index,
    String message,
    Optional<String> replacement) {
  /** A senseless model is an error; one that is only too large is sound, but cannot be run. */
  public enum Kind {
    ERROR,
    LIMIT
  }

  static Problem at(EObject object, @Nullable EStructuralFeature feature, String message) {
    return at(object, feature, -1, message);
  }

  static Problem at(
      EObject object, @Nullable EStructuralFeature feature, int index, String message) {
    return new Problem(Kind.ERROR, object, feature, index, message, Optional.empty());
  }

  static Problem limit(EObject model, String message) {
    return new Problem(Kind.LIMIT, model, null, -1, message, Optional.empty());
  }

  Problem replacedBy(String text) {
    return new Problem(kind, object, feature, index, message, Optional.of(text));
  }

  /** Names the closest of the choices, if one is close, and offers it as the replacement. */
  public Problem suggesting(String word, Collection<String> choices) {
    return Words.closest(word, choices)
        .map(
            best ->
                new Problem(
                    kind,
                    object,
                    feature,
                    index,
                    message + " (did you mean '" + best + "'?)",
                    Optional.of(Words.quoted(best))))
        .orElse(this);
  }
}
