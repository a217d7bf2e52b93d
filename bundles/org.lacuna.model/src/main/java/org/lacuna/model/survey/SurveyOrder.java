package org.lacuna.model.survey;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lacuna.model.SurveyPlan;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.InputException;
import org.lacuna.model.questions.SurveyAnalysis;
import org.lacuna.model.terms.Names;
import org.lacuna.model.text.Words;

/**
 * What a survey is to find out about each member.
 *
 * @param limit the seconds that one question about one member may take, if that was said
 * @param proofs the folder for the proofs of its verdicts
 */
public record SurveyOrder(List<Question> questions, Optional<Long> limit, Optional<Path> proofs) {
  private static List<Question> askable() {
    return Arrays.stream(Question.values())
        .filter(
            question -> question.about() == Question.About.GENERATORS && question != Question.CHECK)
        .toList();
  }

  /** The questions that can be asked, by their commands. */
  public static List<String> words() {
    return askable().stream().map(Question::command).toList();
  }

  public static Question question(String word) {
    return askable().stream()
        .filter(any -> any.command().equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "a survey cannot ask '"
                        + Words.shortened(word)
                        + "'; choose from "
                        + String.join(", ", words())));
  }

  /** What is chosen goes before what a survey in a file says. */
  public static SurveyOrder of(
      Choices choices, Optional<SurveyPlan> plan, Function<String, Path> paths) {
    List<String> words =
        choices
            .get(SurveyAnalysis.ASK)
            .map(Names::split)
            .or(() -> plan.map(SurveyPlan::getQuestions))
            .filter(any -> !any.isEmpty())
            .orElse(List.of(Question.NORMAL.command()));
    List<Question> questions = words.stream().distinct().map(SurveyOrder::question).toList();
    if (choices.has(SurveyAnalysis.PROOFS) && !questions.contains(Question.NORMAL)) {
      throw new InputException(
          "proofs are about normality, which this survey does not ask; add 'normal' to its questions");
    }
    return new SurveyOrder(
        questions,
        choices
            .get(SurveyAnalysis.LIMIT)
            .or(
                () ->
                    plan.map(SurveyPlan::getLimit)
                        .map(
                            seconds ->
                                seconds.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue())),
        choices.get(SurveyAnalysis.PROOFS).map(paths));
  }

  long seconds() {
    return limit.orElse(SurveyAnalysis.STANDARD_LIMIT);
  }

  /** Whether it asks for the verdicts alone. */
  public boolean isPlain() {
    return questions.equals(List.of(Question.NORMAL)) && limit.isEmpty() && proofs.isEmpty();
  }
}
