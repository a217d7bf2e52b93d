package org.lacuna.cli;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.imports.Goal;
import org.lacuna.io.imports.Imported;
import org.lacuna.io.imports.Imports;
import org.lacuna.io.input.InputFile;
import org.lacuna.model.catalog.Question;
import picocli.CommandLine.Command;

/** {@code margins} and {@code count}, which also take tables as they were published. */
@Command
final class MarginsCommand extends TableCommand {
  private static final Pattern OTHER_PROGRAM =
      Pattern.compile("(?i).*\\.(in|ine|ext|latte|hrep|vrep)");

  private static final Pattern TABLE_OR_MODEL = Pattern.compile("(?i).*\\.([ct]sv|xlsx|lac|gz)");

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

    if (question == Question.COUNT
        && expression() == null
        && inputs().size() == 1
        && Files.isRegularFile(inputs().get(0))
        && !TABLE_OR_MODEL.matcher(inputs().get(0).toString()).matches()) {
      try (InputFile file = ModelInput.of(inputs().get(0)).open(terminal, reading)) {
        for (Imported polytope :
            (file.isWorkbook() || file.start().isPresent()
                    ? Optional.<Imported>empty()
                    : Imports.polytope(file.text()))
                .stream().toList()) {
          polytope.notes().forEach(terminal::assume);
          return List.of(new ModelInput.Located(polytope.model(), file.name() + ":1:1").checked());
        }
      }
    }
    return super.models(reading);
  }
}
