package org.lacuna.model.questions;

import java.util.List;
import java.util.Optional;
import org.lacuna.model.SurveyResult;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Phrase;

/** What a saved survey has to look like. {@link org.lacuna.model.survey.Survey} computes one. */
public final class SurveyAnalysis implements Analysis {
  public static final long STANDARD_LIMIT = 60;
  public static final Option<String> ASK =
      new Option<>(
          "ask",
          String.class,
          "Questions",
          "QUESTIONS",
          "The columns, as in 'normal hilbert markov'. Default: normal.");
  public static final Option<Long> LIMIT =
      new Option<>(
          "limit",
          Long.class,
          "Seconds for each member",
          "SECONDS",
          "The time limit of each question about each member. Default: " + STANDARD_LIMIT + ".");
  public static final Option<String> PROOFS =
      new Option<>(
          "proof",
          String.class,
          "Folder for proofs",
          "FOLDER",
          "Keep a checked proof or a verified hole there for each verdict that is computed.");

  @Override
  public String summary() {
    return "Normality or other questions over a family. A survey that is stopped resumes when it is run again.";
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    SurveyResult survey = (SurveyResult) answer.result();
    boolean fits =
        !survey.getFamily().equals("tables")
            || survey.getEntries().stream()
                .allMatch(entry -> entry.getName().matches("\\d{1,9}(x\\d{1,9})++"));
    return fits ? Optional.empty() : Optional.of("a table's size cannot be read");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ASK, LIMIT, PROOFS, Option.SPARK);
  }

  @Override
  public void check(Choices choices) {
    if (choices.get(LIMIT).filter(seconds -> seconds < 1).isPresent()) {
      throw new InputException(
          Phrase.of(LIMIT, " is out of range; give a number of seconds from 1"));
    }
  }
}
