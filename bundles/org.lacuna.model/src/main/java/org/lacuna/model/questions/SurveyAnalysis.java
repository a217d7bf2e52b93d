package org.lacuna.model.questions;

import java.util.List;
import java.util.Optional;
import org.lacuna.model.SurveyResult;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.options.Option;

/** What a saved survey has to look like. {@link org.lacuna.model.survey.Survey} computes one. */
public final class SurveyAnalysis implements Analysis {
  @Override
  public String summary() {
    return "Normality over a family. A survey that is stopped resumes when it is run again.";
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    SurveyResult survey = (SurveyResult) answer.result();
    boolean fits =
        survey.getFamily().equals("cuts")
            || survey.getEntries().stream()
                .allMatch(entry -> entry.getName().matches("\\d{1,9}(x\\d{1,9})++"));
    return fits ? Optional.empty() : Optional.of("a table's size cannot be read");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Option.SPARK);
  }
}
