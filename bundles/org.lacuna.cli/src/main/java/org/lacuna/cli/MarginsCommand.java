package org.lacuna.cli;

import java.nio.file.Path;
import java.util.List;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Question;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.questions.MarginsAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lacuna margins}. */
@Command(
    description =
        "Is there a table with these margins, how far can each cell range, and does the MLE exist?",
    footer = {
      "",
      "  lacuna margins data.csv --keep '[Hair Eye] [Sex]'",
      "  lacuna margins hair-eye.csv hair-sex.csv eye-sex.csv"
    })
final class MarginsCommand extends DataCommand {
  @Mixin private TableInput input = new TableInput();

  MarginsCommand(Terminal terminal) {
    super(terminal, Question.MARGINS);
  }

  @Override
  Result answer(Subject subject, Progress progress) {
    return MarginsAnalysis.of(subject, options.settings(), progress);
  }

  @Override
  List<Path> inputs() {
    return input.files();
  }

  @Override
  List<ModelInput.Located> models(Progress reading) {
    return input.models(expression(), terminal, reading, this::modelsOf);
  }
}
