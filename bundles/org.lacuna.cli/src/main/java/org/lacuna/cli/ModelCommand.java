package org.lacuna.cli;

import java.util.List;
import java.util.function.Function;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Subject;

/** A command that asks one question of each model of a file. */
abstract class ModelCommand extends AnsweringCommand {

  /** Whether the input has more than one model to answer for. */
  boolean several;

  ModelCommand(Terminal terminal) {
    super(terminal);
  }

  /** Reads and checks the models. */
  abstract List<ModelInput.Located> models(Progress reading);

  /** Whether a polytope may go without its vertices. */
  boolean listsPoints() {
    return false;
  }

  abstract Result answer(Subject subject, Progress progress);

  @Override
  List<Function<Progress, Answer>> tasks(Progress reading) {
    List<ModelInput.Located> models = models(reading);
    several = models.size() > 1;
    return models.stream()
        .<Function<Progress, Answer>>map(
            model ->
                progress -> {
                  progress.phase("Building the matrix");
                  Subject subject = model.subject(listsPoints(), options.settings(), progress);
                  return new Answer(answer(subject, progress), subject);
                })
        .toList();
  }
}
