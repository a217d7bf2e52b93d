package org.lacuna.model.analysis;

import java.util.Optional;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Result;

/** A result, with the model that it is about if it is about one. */
public record Answer(Result result, Optional<Subject> model) {
  public Answer(Result result, Subject subject) {
    this(result, Optional.of(subject));
  }

  /** The model of a result that has one. */
  public Subject subject() {
    return model.orElseThrow();
  }

  public String title() {
    return model.map(Subject::title).orElse(Question.of(result).title());
  }

  /** Whether it lists the points of a polyhedron, of which few other questions can be asked. */
  public boolean isOfPolyhedron() {
    return result instanceof HilbertResult basis
        && BasisKind.of(basis) instanceof BasisKind.LatticePoints;
  }
}
