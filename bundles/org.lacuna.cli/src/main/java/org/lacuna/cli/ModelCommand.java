package org.lacuna.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.lacuna.engine.Algorithm;
import org.lacuna.engine.run.Progress;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.ConeAnalysis;
import org.lacuna.model.analysis.HilbertAnalysis;
import org.lacuna.model.analysis.Subject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A command that asks one question of each model of a file. */
abstract class ModelCommand extends AnsweringCommand {
  @Mixin ModelInput input = new ModelInput();

  /** Whether the input has more than one model to answer for. */
  boolean several;

  ModelCommand(Terminal terminal) {
    super(terminal);
  }

  abstract Result answer(Subject subject, Progress progress);

  @Override
  List<Path> inputs() {
    return input.files();
  }

  @Override
  List<Function<Progress, Answer>> tasks() {
    List<ModelInput.Located> models = input.models(terminal);
    several = models.size() > 1;
    return models.stream()
        .<Function<Progress, Answer>>map(
            model ->
                progress -> {
                  progress.phase("Building the matrix");
                  Subject subject = model.subject(progress);
                  return new Answer(answer(subject, progress), subject);
                })
        .toList();
  }

  /** {@code lacuna normal}. */
  @Command(description = "Normal or not, stopping at the first proven hole.")
  static final class Normal extends ModelCommand {
    Normal(Terminal terminal) {
      super(terminal);
    }

    @Override
    Result answer(Subject subject, Progress progress) {
      return HilbertAnalysis.normality(subject, options.settings(Algorithm.AUTO), progress);
    }
  }

  /** {@code lacuna facets}. */
  @Command(description = "The support hyperplanes in orbits.")
  static final class Facets extends ModelCommand {
    Facets(Terminal terminal) {
      super(terminal);
    }

    @Override
    Result answer(Subject subject, Progress progress) {
      return ConeAnalysis.facets(subject, options.settings(Algorithm.AUTO), progress);
    }
  }

  /** {@code lacuna triangulate}. */
  @Command(description = "The size and volume of a full placing triangulation.")
  static final class Triangulate extends ModelCommand {
    Triangulate(Terminal terminal) {
      super(terminal);
    }

    @Override
    Result answer(Subject subject, Progress progress) {
      return ConeAnalysis.triangulation(subject, options.settings(Algorithm.AUTO), progress);
    }
  }

  /** {@code lacuna holes}. */
  @Command(description = "All holes, as families: a point plus the monoid of a face.")
  static final class Holes extends ModelCommand {
    Holes(Terminal terminal) {
      super(terminal);
    }

    @Override
    Result answer(Subject subject, Progress progress) {
      return ConeAnalysis.holes(subject, options.settings(Algorithm.AUTO), progress);
    }
  }
}
