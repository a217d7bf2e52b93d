package org.lacuna.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.lacuna.engine.Resources;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.model.questions.VerifyAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lacuna verify}. */
@Command
final class VerifyCommand extends QuestionCommand {
  @Parameters(paramLabel = "FILE", description = "A .lacr file, or - for standard input.")
  private Path file = Path.of("");

  VerifyCommand(Terminal terminal) {
    super(terminal, Question.VERIFY);
  }

  @Override
  List<Path> inputs() {
    return List.of(file);
  }

  @Override
  List<Function<Progress, Answer>> tasks(Progress reading) {
    Resources resources = options.settings().resources();
    List<Result> results =
        file.toString().equals("-")
            ? ResultFiles.load(Path.of("<stdin>"), terminal.in())
            : ResultFiles.load(file);
    return results.stream()
        .map(result -> terminal.language().get().answerOf(result, file.toString()))
        .<Function<Progress, Answer>>map(
            stored ->
                progress ->
                    new Answer(VerifyAnalysis.of(stored, resources, progress), stored.compiled()))
        .toList();
  }
}
