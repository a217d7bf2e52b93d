package org.lacuna.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lacuna.engine.run.Progress;
import org.lacuna.io.export.Format;
import org.lacuna.io.export.ResultJson;
import org.lacuna.io.report.PlainText;
import org.lacuna.io.report.Reports;
import org.lacuna.model.Model;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.files.InputException;
import org.lacuna.model.files.ResultFiles;
import picocli.CommandLine.Mixin;

/** A command that answers one question about each model, prints the answers and may save them. */
abstract class AnsweringCommand implements Callable<Integer> {
  @Mixin ModelInput input = new ModelInput();
  @Mixin RunOptions options = new RunOptions();

  final Terminal terminal;

  /** A result with the model that it is about. */
  record Answer(Result result, Subject subject) {}

  AnsweringCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract Result answer(Subject subject, Progress progress);

  List<Model> models() {
    return input.models(terminal);
  }

  /** Whether {@link #export} can write the format. */
  boolean exports(Format format) {
    return format == Format.JSON;
  }

  void export(Answer answer, Format format, Progress progress, Writer out) {
    ResultJson.write(answer.result(), answer.subject(), false, progress, out);
  }

  void printText(Answer answer, Progress progress) {
    PlainText.print(Reports.of(answer.result(), answer.subject()), terminal.out());
  }

  @Override
  public Integer call() {
    List<Model> models = models();
    options.output().ifPresent(file -> checkOutput(file, models.size()));
    List<Answer> answers = new ArrayList<>();
    try (Supervisor supervisor = options.supervise(terminal)) {
      for (Model model : models) {
        Answer answer =
            supervisor.watch(
                () -> {
                  supervisor.phase("Building the matrix");
                  Subject subject = Subject.of(model, supervisor);
                  return new Answer(answer(subject, supervisor), subject);
                });
        answers.add(answer);
        // Saving comes first, and after each model, so that a later failure loses nothing.
        Progress quiet = Progress.until(supervisor::isCancelled);
        supervisor.watch(
            () -> {
              options.output().ifPresent(file -> save(answers, file, quiet));
              print(answer, answers.size() == 1, quiet);
              return answer;
            });
      }
    }
    return ExitStatus.ANSWERED;
  }

  private void checkOutput(Path file, int models) {
    input.checkDistinct(file);
    Format.ofFile(file)
        .ifPresent(
            format -> {
              if (!exports(format)) {
                throw new InputException(
                    file
                        + ": this result cannot be written as "
                        + format.title()
                        + "; end the name in .lacr or .json");
              }
              if (models > 1 && format != Format.JSON) {
                throw new InputException(
                    file
                        + ": a "
                        + format.title()
                        + " file holds one result; choose a model with --model");
              }
            });
    AtomicFile.checkWritable(file);
  }

  private void save(List<Answer> answers, Path file, Progress progress) {
    Format.ofFile(file)
        .ifPresentOrElse(
            format ->
                AtomicFile.writeText(
                    file, out -> answers.forEach(answer -> export(answer, format, progress, out))),
            () -> ResultFiles.save(answers.stream().map(Answer::result).toList(), file));
  }

  private void print(Answer answer, boolean first, Progress progress) {
    if (options.json()) {
      export(answer, Format.JSON, progress, terminal.out());
    } else {
      if (!first) {
        terminal.out().print("\n\n");
      }
      printText(answer, progress);
    }
    terminal.out().flush();
  }
}
