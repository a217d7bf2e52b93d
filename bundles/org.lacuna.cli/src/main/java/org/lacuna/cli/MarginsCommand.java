package org.lacuna.cli;

import java.util.List;
import java.util.regex.Pattern;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.imports.Goal;
import org.lacuna.io.imports.Imports;
import org.lacuna.model.catalog.Question;
import picocli.CommandLine.Command;

/** {@code margins} and {@code count}, which also take tables as they were published. */
@Command
final class MarginsCommand extends TableCommand {
  private static final Pattern OTHER_PROGRAM =
      Pattern.compile("(?i).*\\.(in|ine|ext|latte|hrep|vrep)");

  MarginsCommand(Terminal terminal, Question question) {
    super(terminal, question);
  }

  @Override
  List<ModelInput.Located> models(Progress reading) {
    if (question == Question.COUNT
        && expression() == null
        && inputs().size() == 1
        && (OTHER_PROGRAM.matcher(inputs().get(0).toString()).matches()
            || Imports.isProject(inputs().get(0)))) {
      ModelInput polytope = ModelInput.of(inputs().get(0));
      polytope.answered = Goal.answeredBy(question);
      return polytope.models(terminal, reading);
    }

    return super.models(reading);
  }
}
