package org.lacuna.model.survey;

import java.io.Serializable;
import java.util.List;
import org.lacuna.model.SurveyStatus;

/**
 * What came of one question about one case.
 *
 * @param normal what an answer about normality says
 * @param text the answer in JSON, or why there is none
 * @param seconds the limit that it had
 */
record Outcome(SurveyStatus status, boolean normal, String text, long seconds)
    implements Serializable {
  boolean isAnswered() {
    return status == SurveyStatus.ANSWERED;
  }

  List<String> fields() {
    return List.of(
        status.getLiteral(),
        Boolean.toString(normal),
        Long.toString(seconds),
        text.replaceAll("[\\t\\r\\n]", " "));
  }

  static Outcome of(List<String> fields) {
    return new Outcome(
        SurveyStatus.get(fields.get(0)),
        Boolean.parseBoolean(fields.get(1)),
        fields.get(3),
        Long.parseLong(fields.get(2)));
  }
}
