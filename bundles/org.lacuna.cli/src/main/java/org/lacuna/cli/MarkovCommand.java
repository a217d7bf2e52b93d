package org.lacuna.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.engine.moves.markov.MarkovCodec;
import org.lacuna.engine.moves.markov.MarkovState;
import org.lacuna.io.export.Format;
import org.lacuna.io.export.ResultJson;
import org.lacuna.io.imports.Goal;
import org.lacuna.io.imports.Imported;
import org.lacuna.io.imports.Imports;
import org.lacuna.io.questions.MarkovPresentation;
import org.lacuna.model.MarkovResult;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.files.InputException;
import org.lacuna.model.files.StateFolder;
import org.lacuna.model.questions.MarkovAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lacuna markov}. */
@Command(
    description =
        "A minimal Markov basis in orbits: moves that connect all tables with the same margins.",
    footer =
        "%nWith --output, a name that ends in .mar, .csv or .tex exports every move for 4ti2, as CSV or as LaTeX.")
final class MarkovCommand extends ConeCommand {
  @Option(names = "--all", description = "List every move too.")
  private boolean all;

  @Option(
      names = "--max-degree",
      paramLabel = "D",
      description = "Only the moves of degree at most D.")
  private @Nullable Integer maxDegree;

  @Mixin private CheckpointOption checkpoint = new CheckpointOption();

  @Mixin private SparkOption spark = new SparkOption();

  MarkovCommand(Terminal terminal) {
    super(terminal);
    input.projects = Imports::movesProject;
    input.answered = Set.of(Goal.MARKOV_BASIS);
  }

  @Override
  public Integer call() {
    if (maxDegree != null && maxDegree < 0) {
      throw negativeBound();
    }
    if (maxDegree != null && checkpoint.isGiven()) {
      throw new InputException(
          "markov keeps no checkpoints with --max-degree; leave out one of the two options");
    }
    try (SparkOption connection = spark) {
      connection.check(Algorithm.AUTO);
      return super.call();
    }
  }

  @Override
  Result answer(Subject subject, Progress progress) {
    if (input.follows(Imported.Convention.MOVES_OF_BASIS)) {
      terminal.note(
          "note: these are the moves among the generators that 'lacuna matrix' lists; for the goal MarkovBasis, 'lacuna run' takes the Hilbert basis instead, as Normaliz does");
    }
    Settings settings = options.settings().on(spark.distributor(terminal));
    OptionalInt bound = maxDegree == null ? OptionalInt.empty() : OptionalInt.of(maxDegree);
    Optional<Path> folder = checkpoint.folderOf(subject, several);
    if (folder.isEmpty()) {
      return written(
          MarkovAnalysis.of(subject, settings, bound, StateKeeper.none(), progress),
          subject,
          progress);
    }
    try (StateFolder<MarkovState> kept =
        new StateFolder<>(
            folder.get(),
            new MarkovCodec(MarkovAnalysis.lattice(subject, settings.symmetry())),
            terminal::note)) {
      return written(
          CheckpointOption.resumable(
              folder.get(),
              terminal,
              () -> MarkovAnalysis.of(subject, settings, bound, kept, progress)),
          subject,
          progress);
    }
  }

  /** Like 4ti2, leaves the whole basis of a project in its .mar file. */
  private Result written(MarkovResult result, Subject subject, Progress progress) {
    try {
      projectFile("mar")
          .filter(file -> result.getMaxDegree() == null)
          .ifPresent(
              file ->
                  AtomicFile.writeText(
                      file,
                      out ->
                          export(new Answer(result, subject), Format.FOUR_TI_TWO, progress, out)));
    } catch (InputException e) {
      terminal.note("warning: " + e.getMessage());
    }
    return result;
  }

  @Override
  boolean exports(Format format) {
    return format != Format.NORMALIZ;
  }

  @Override
  void export(Answer answer, Format format, Progress progress, Writer out) {
    if (format == Format.JSON) {
      ResultJson.write(answer, all, progress, out);
    } else {
      MarkovPresentation.export(answer, format, progress, out);
    }
  }

  @Override
  void printText(Answer answer, Progress progress) {
    super.printText(answer, progress);
    if (all) {
      terminal.out().println("\nAll moves, orbit by orbit");
      export(answer, Format.FOUR_TI_TWO, progress, terminal.out());
    }
  }
}
