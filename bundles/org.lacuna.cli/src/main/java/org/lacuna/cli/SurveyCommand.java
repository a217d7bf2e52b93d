package org.lacuna.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.InputException;
import org.lacuna.model.survey.Journal;
import org.lacuna.model.survey.SmallGraph;
import org.lacuna.model.survey.Survey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lacuna survey}. */
@Command(
    footer = {
      "",
      "  lacuna survey cuts --vertices 7",
      "  geng -c 6 | lacuna survey cuts -",
      "  lacuna survey tables --max-cells 75"
    })
final class SurveyCommand extends QuestionCommand {
  private enum Family {
    CUTS,
    TABLES
  }

  @Parameters(index = "0", paramLabel = "FAMILY", description = "cuts or tables.")
  private Family family = Family.CUTS;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "For cuts: graphs in graph6, or - for standard input.")
  private @Nullable Path file;

  @Option(
      names = "--vertices",
      paramLabel = "N",
      description = "For cuts: all connected graphs on N vertices.")
  private @Nullable Integer vertices;

  @Option(
      names = "--max-cells",
      paramLabel = "N",
      description = "For tables: all sizes with up to N cells.")
  private @Nullable Integer maxCells;

  @Option(
      names = "--checkpoint",
      paramLabel = "DIR",
      description = "Where verdicts are kept meanwhile. Default: the user's cache.")
  private Path checkpoint =
      Path.of(
          System.getenv()
              .getOrDefault(
                  "XDG_CACHE_HOME",
                  System.getenv().getOrDefault("HOME", System.getProperty("user.home"))
                      + "/.cache"),
          "lacuna",
          "surveys");

  private Optional<Journal> journal = Optional.empty();

  SurveyCommand(Terminal terminal) {
    super(terminal, Question.SURVEY_CUTS);
  }

  @Override
  List<Path> inputs() {
    return Stream.ofNullable(file).toList();
  }

  @Override
  List<Function<Progress, Answer>> tasks(Progress reading) {
    if (Stream.of(file, vertices, maxCells).filter(Objects::nonNull).count() != 1
        || (family == Family.TABLES) != (maxCells != null)) {
      throw new InputException(
          "say what to survey: 'cuts --vertices 7', 'cuts FILE.g6' or 'tables --max-cells 75'");
    }
    Optional<SourceText> text =
        Optional.ofNullable(file).map(path -> new FileOptions().read(path, terminal));
    Optional<List<SmallGraph>> graphs = text.map(SmallGraph::read);

    return List.of(
        progress -> {
          try (Journal opened =
              new Journal(checkpoint, family + " " + vertices + " " + maxCells + " " + graphs)) {
            journal = Optional.of(opened);
            Survey survey = new Survey(settings(), opened, progress, terminal::note);
            return new Answer(
                maxCells != null
                    ? survey.tables(maxCells)
                    : vertices != null
                        ? survey.cuts(vertices)
                        : survey.cuts(
                            graphs.orElseThrow(), "the graphs in " + text.orElseThrow().name()),
                Optional.empty());
          }
        });
  }

  @Override
  void finished() {
    journal.ifPresent(Journal::discard);
  }
}
