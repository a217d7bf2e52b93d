package org.lacuna.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.hilbert.HolesSoFar;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.questions.CheckAnalysis;
import org.lacuna.model.questions.HilbertAnalysis;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.Format;
import picocli.CommandLine;

/** A command that asks its question of each model of a file. */
abstract class ModelCommand extends QuestionCommand {
  final HolesSoFar remains = new HolesSoFar();
  private boolean several;

  @CommandLine.Option(
      names = "--assumed",
      hidden = true,
      description = "What the workbench has assumed in reading the model's data.")
  private @Nullable Path assumed;

  ModelCommand(Terminal terminal, Question question) {
    super(terminal, question);
  }

  /** Reads and checks the models. */
  abstract List<ModelInput.Located> models(Progress reading);

  private Analysis.OfModel analysis() {
    return (Analysis.OfModel) question.analysis();
  }

  @Override
  List<Function<Progress, Answer>> tasks(Progress reading) {
    List<Function<Progress, Answer>> tasks = new ArrayList<>();
    Optional.ofNullable(assumed)
        .ifPresent(file -> terminal.assumed().addAll(ResultFiles.loadAssumptions(file)));
    for (ModelInput.Located model : models(reading)) {
      tasks.add(
          progress -> {
            progress.phase("Building the matrix");
            return answer(
                    model.compiled(analysis().listsPoints(choices()), options.settings(), progress),
                    progress)
                .assuming(terminal.assumedAnd(model.assumed()));
          });
    }
    several = tasks.size() > 1;
    proofFile().ifPresent(this::checkProofFile);
    return tasks;
  }

  Answer answer(CompiledModel compiled, Progress progress) {
    RunContext context = context(compiled, progress);
    try {
      return question.ask(compiled, context);
    } catch (CancelledException e) {
      context
          .choices()
          .get(Option.CHECKPOINT)
          .filter(Files::exists)
          .ifPresent(
              folder ->
                  terminal.note("note: the same command goes on from what is saved in " + folder));
      throw e;
    }
  }

  /** Each of several models has its own part of the checkpoint's folder. */
  private RunContext context(CompiledModel compiled, Progress progress) {
    Choices choices = choices();
    if (several && choices.has(Option.CHECKPOINT)) {
      choices =
          choices.with(
              Option.CHECKPOINT,
              choices
                  .get(Option.CHECKPOINT)
                  .orElseThrow()
                  .resolve(Words.fileName(compiled.title())));
    }
    boolean isStored = options.output().filter(file -> Format.ofFile(file).isEmpty()).isPresent();
    return new RunContext(settings(), choices, isStored, progress, terminal::note, remains);
  }

  @Override
  void followUp(Answer answer, Progress progress) {
    answer.model().ifPresent(compiled -> analysis().finish(answer, context(compiled, progress)));
  }

  private Optional<Path> proofFile() {
    return choices().get(HilbertAnalysis.PROOF).or(() -> choices().get(CheckAnalysis.KEPT_PROOF));
  }

  @Override
  boolean writesFile() {
    return proofFile().isPresent() || super.writesFile();
  }

  /** Fails now if a proof could not be written there later. */
  private void checkProofFile(Path file) {
    if (several) {
      throw new InputException(file + ": a proof is about one model; choose it with --model");
    }
    for (Path other : Stream.concat(inputs().stream(), options.output().stream()).toList()) {
      if (other.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
        throw new InputException(
            file + ": this is the input or the output file; give --proof another name");
      }
    }
    AtomicFile.checkWritable(file, inputs());
  }
}
