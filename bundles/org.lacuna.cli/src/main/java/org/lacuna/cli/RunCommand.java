package org.lacuna.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.lacuna.engine.run.Progress;
import org.lacuna.engine.run.StateKeeper;
import org.lacuna.io.export.Format;
import org.lacuna.io.export.ResultJson;
import org.lacuna.io.imports.Goal;
import org.lacuna.model.ConeModel;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.questions.FacetsAnalysis;
import org.lacuna.model.questions.HilbertAnalysis;
import org.lacuna.model.questions.MarkovAnalysis;
import org.lacuna.model.questions.MonoidBasis;
import org.lacuna.model.questions.NormalAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lacuna run}. */
@Command(
    description =
        "Answers the goals of a Normaliz file, one after another. Without any, the Hilbert basis.")
final class RunCommand extends AnsweringCommand {
  @Mixin private ModelInput input = new ModelInput();

  @Option(names = "--all", description = "List every element too.")
  private boolean all;

  RunCommand(Terminal terminal) {
    super(terminal);
    input.answered = Set.of(Goal.values());
  }

  @Override
  List<Path> inputs() {
    return input.files();
  }

  @Override
  List<Function<Progress, Answer>> tasks() {
    List<Function<Progress, Answer>> tasks = new ArrayList<>();
    for (ModelInput.Located model : input.models(terminal)) {
      Set<Goal> goals =
          new LinkedHashSet<>(input.imported == null ? Set.of() : input.imported.goals().keySet());
      if (model.model() instanceof ConeModel cone
          && cone.getLevel() != null
          && goals.remove(Goal.DEGREE_ONE)) {
        goals.add(Goal.HILBERT_BASIS);
      }
      for (Goal goal : goals.isEmpty() ? Set.of(Goal.HILBERT_BASIS) : goals) {
        tasks.add(
            progress -> {
              Subject subject = model.subject(goal == Goal.HILBERT_BASIS, progress);
              return new Answer(answer(goal, subject, progress), subject);
            });
      }
    }
    return tasks;
  }

  private Result answer(Goal goal, Subject subject, Progress progress) {
    Settings settings = options.settings();
    return switch (goal) {
      case HILBERT_BASIS ->
          input.imported != null && input.imported.ownBasis()
              ? MonoidBasis.of(subject, settings, progress)
              : HilbertAnalysis.basis(subject, settings, progress);
      case MARKOV_BASIS ->
          MarkovAnalysis.of(subject, settings, OptionalInt.empty(), StateKeeper.none(), progress);
      case SUPPORT_HYPERPLANES -> FacetsAnalysis.of(subject, settings, progress);
      case IS_INTEGRALLY_CLOSED -> NormalAnalysis.of(subject, Optional.empty(), settings, progress);
      case DEGREE_ONE -> HilbertAnalysis.lowest(subject, settings, progress);
    };
  }

  @Override
  void export(Answer answer, Format format, Progress progress, Writer out) {
    ResultJson.write(answer, all, progress, out);
  }
}
