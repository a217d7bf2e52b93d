package org.lacuna.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.options.InputException;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.questions.ProtectionReport;
import org.lacuna.reports.results.ResultExport;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code protect}, whose output as CSV or .xlsx is the table to publish. */
@Command(
    footer = {
      "",
      "  lacuna protect counts.csv --threshold 5 --output public.csv --report confidential.html",
      "The exit status is 1 if the table is not safe, and then no table is written."
    })
final class ProtectCommand extends TableCommand {
  @CommandLine.Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Save the confidential report too, as .html, .tex or .json.")
  private @Nullable Path report;

  private final Map<Result, ProtectionReport> outcomes = new HashMap<>();
  private boolean isSafe = true;

  ProtectCommand(Terminal terminal) {
    super(terminal, Question.PROTECT);
  }

  private ProtectionReport outcome(Answer answer) {
    return outcomes.computeIfAbsent(answer.result(), any -> new ProtectionReport(answer));
  }

  private static boolean isTable(Path file) {
    return ProtectionReport.isWorkbook(file) || Format.ofFile(file).equals(Optional.of(Format.CSV));
  }

  @Override
  List<Function<Progress, Answer>> tasks(Progress reading) {
    List<Function<Progress, Answer>> tasks = super.tasks(reading);
    if (report != null) {
      if (Format.ofFile(report)
          .filter(Set.of(Format.HTML, Format.LATEX, Format.JSON)::contains)
          .isEmpty()) {
        throw new InputException(report + ": end the report's name in .html, .tex or .json");
      }
      super.checkOutput(report, tasks.size() > 1 ? 2 : 1);
    }
    return tasks;
  }

  @Override
  void checkOutput(Path file, int count) {
    if (isTable(file) && (options.part().isPresent() || count > 1)) {
      throw new InputException(
          file
              + ": this is the table to publish; "
              + (count > 1 ? "choose a model with --model" : "leave out --part"));
    }
    if (ProtectionReport.isWorkbook(file)) {
      AtomicFile.checkWritable(file, inputs());
    } else {
      super.checkOutput(file, count);
    }
  }

  @Override
  void save(List<Answer> answers, Path file, Progress progress) {
    if (!isTable(file)) {
      super.save(answers, file, progress);
      return;
    }
    ProtectionReport outcome = outcome(answers.get(0));
    if (outcome.isSafe()) {
      outcome.publish(file);
    } else {
      terminal.note(file + ": nothing is written, since the table is not known to be safe");
    }
  }

  @Override
  boolean writesFile() {
    return report != null || super.writesFile();
  }

  @Override
  void followUp(Answer answer, Progress progress) {
    isSafe &= outcome(answer).isSafe();
    if (report != null) {
      new ResultExport(answer).save(Format.ofFile(report).orElseThrow(), report, progress);
    }
  }

  @Override
  public Integer call() {
    int status = super.call();
    // A run for the workbench has its verdict in its result.

    return status == ExitStatus.ANSWERED && !isSafe && !options.isForWorkbench()
        ? ExitStatus.FAILED
        : status;
  }
}
