package org.lacuna.cli;

import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Asking;
import org.lacuna.model.analysis.Question;
import org.lacuna.model.analysis.Subject;
import picocli.CommandLine.Command;

/** {@code series} and {@code volume}, which take a Normaliz file's degrees as Normaliz does. */
@Command
final class GradedCommand extends ConeCommand {
  GradedCommand(Terminal terminal, Question question) {
    super(terminal, question);
  }

  @Override
  Answer answer(Subject subject, Progress progress) {
    return input
        .askAsImported(question, subject, new Asking(settings(), choices(), progress), terminal)
        .orElseGet(() -> super.answer(subject, progress));
  }
}
