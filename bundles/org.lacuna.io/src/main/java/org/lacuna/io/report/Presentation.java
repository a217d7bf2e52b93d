package org.lacuna.io.report;

import org.lacuna.engine.run.Progress;
import org.lacuna.io.export.JsonText;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Question;

/** A question's file in this layer, which is found by its name. */
public interface Presentation {
  static Presentation of(Result result) {
    return Question.of(result)
        .instanceIn("org.lacuna.io.questions", "Presentation", Presentation.class);
  }

  Report report(Answer answer);

  /** Writes the result's own fields. Users' scripts rely on every name. */
  void json(Answer answer, JsonText json);

  /** Writes the field that lists every element, for a result in orbits. */
  default void elements(Answer answer, Progress progress, JsonText json) {}

  /** One number to stand beside a link to the result, or nothing. */
  default String figure(Result result) {
    return "";
  }
}
