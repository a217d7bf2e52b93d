package org.lacuna.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.Algorithm;
import org.lacuna.engine.run.Progress;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.ImplicationAnalysis;
import org.lacuna.model.analysis.MarginsAnalysis;
import org.lacuna.model.analysis.Question;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.SourceText;

/** A command about data, which come either from its own options or from the models of a file. */
abstract class DataCommand extends AnsweringCommand {
  private final Question question;

  DataCommand(Terminal terminal, Question question) {
    super(terminal);
    this.question = question;
  }

  abstract List<ModelInput.Located> models();

  /**
   * The models of a text that have something to ask, or all if none has, so that the error is
   * theirs.
   */
  List<ModelInput.Located> modelsOf(SourceText source, @Nullable String name) {
    List<ModelInput.Located> chosen = ModelInput.choose(ModelInput.parse(source, terminal), name);
    List<ModelInput.Located> asking =
        chosen.stream()
            .filter(found -> Question.beside(found.model()).equals(Optional.of(question)))
            .toList();
    return asking.isEmpty() ? chosen : asking;
  }

  @Override
  List<Function<Progress, Answer>> tasks() {
    Settings settings = options.settings(Algorithm.AUTO);
    return models().stream()
        .<Function<Progress, Answer>>map(
            model ->
                progress -> {
                  Subject subject = model.subject(progress);
                  return new Answer(
                      question == Question.MARGINS
                          ? MarginsAnalysis.of(subject, settings, progress)
                          : ImplicationAnalysis.of(subject, settings, progress),
                      subject);
                })
        .toList();
  }
}
