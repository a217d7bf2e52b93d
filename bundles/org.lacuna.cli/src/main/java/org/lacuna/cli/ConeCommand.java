package org.lacuna.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.imports.FourTiTwoReader;
import org.lacuna.io.imports.Goal;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.options.InputException;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.results.ResultExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A command about the cone of a model, or of another program's file. */
@Command
class ConeCommand extends ModelCommand {
  @Mixin ModelInput input = new ModelInput();

  ConeCommand(Terminal terminal, Question question) {
    super(terminal, question);
    input.answered = Goal.answeredBy(question);
  }

  @Override
  List<Path> inputs() {
    return input.files();
  }

  @Override
  List<ModelInput.Located> models(Progress reading) {
    return input.models(terminal, reading);
  }

  /**
   * Like 4ti2, writes a file beside a project, unless --output names another. A failure costs no
   * answer.
   */
  void writeBeside(String ending, Answer answer, Progress progress) {
    input
        .project()
        .filter(project -> options.output().isEmpty())
        .ifPresent(
            project ->
                write(
                    FourTiTwoReader.sibling(project, ending),
                    out -> new ResultExport(answer).write(Format.FOUR_TI_TWO, progress, out)));
  }

  void write(Path file, Consumer<Writer> content) {
    try {
      AtomicFile.writeText(file, content);
    } catch (InputException | LimitException e) {
      terminal.note("warning: " + e.getMessage());
    }
  }
}
