package org.lacuna.cli;

import java.nio.file.Path;
import java.util.List;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.analysis.Question;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A command about a table of counts. */
@Command(
    footer = {
      "",
      "  ${COMMAND-FULL-NAME} data.csv --keep '(Hair + Eye + Sex)^2'",
      "  lacuna margins hair-eye.csv hair-sex.csv eye-sex.csv"
    })
class TableCommand extends DataCommand {
  @Mixin TableInput input = new TableInput();

  TableCommand(Terminal terminal, Question question) {
    super(terminal, question);
    input.keepModelsApart(question.analysis().takesAllFormulas());
  }

  @Override
  List<Path> inputs() {
    return input.files();
  }

  @Override
  List<ModelInput.Located> models(Progress reading) {
    return input.models(expression(), terminal, reading, source -> modelsOf(source, reading));
  }
}
