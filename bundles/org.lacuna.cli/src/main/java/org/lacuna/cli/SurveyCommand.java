package org.lacuna.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.language.Parsed;
import org.lacuna.language.Program;
import org.lacuna.model.Model;
import org.lacuna.model.SurveyPlan;
import org.lacuna.model.SurveyResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.InputException;
import org.lacuna.model.survey.Journal;
import org.lacuna.model.survey.SmallGraph;
import org.lacuna.model.survey.SurveyOrder;
import org.lacuna.model.survey.Surveyor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lacuna survey}. */
@Command(
    footer = {
      "",
      "  lacuna survey cuts --vertices 7",
      "  geng -c 6 | lacuna survey cuts -",
      "  lacuna survey tables --max-cells 75",
      "  lacuna survey complexes --vertices 5 --ask 'normal markov'",
      "  lacuna survey families.lac --proof proofs"
    })
final class SurveyCommand extends QuestionCommand {
  private static final String REMEDY =
      "say what to survey: 'cuts --vertices 7', 'cuts FILE.g6', 'tables --max-cells 75', 'complexes --vertices 5' or a .lac file";

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FAMILY",
      description = "cuts, tables, complexes, or a .lac file: its surveys, or else all its models.")
  private String family = "";

  @Option(
      names = {"-e", "--expression"},
      paramLabel = "TEXT",
      description = "The survey itself, as in -e 'survey { members n in 3..5: Birkhoff(n) }'.")
  private @Nullable String expression;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "One survey of several in a file. Without it, all in turn.")
  private @Nullable String name;

  @Option(
      names = "--draft",
      hidden = true,
      description = "Where the workbench finds the table as it stands.")
  private @Nullable Path draft;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "For cuts: graphs in graph6, or - for standard input.")
  private @Nullable Path file;

  @Option(
      names = "--vertices",
      paramLabel = "N",
      description = "All connected graphs, or all binary hierarchical models, on N vertices.")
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

  private final List<Journal> journals = new ArrayList<>();

  SurveyCommand(Terminal terminal) {
    super(terminal, Question.SURVEY_CUTS);
  }

  @Override
  List<Path> inputs() {
    return isOfModels() && !family.isEmpty()
        ? List.of(terminal.files().getPath(family))
        : Stream.ofNullable(file).toList();
  }

  private boolean is(String word) {
    return family.equalsIgnoreCase(word);
  }

  private boolean isOfModels() {
    return !is("cuts") && !is("tables") && !is("complexes");
  }

  @Override
  List<Function<Progress, Answer>> tasks(Progress reading) {
    long sizes = Stream.of(file, vertices, maxCells).filter(Objects::nonNull).count();
    if (isOfModels()
        ? sizes > 0 || family.isEmpty() == (expression == null)
        : sizes != 1
            || expression != null
            || name != null
            || is("tables") != (maxCells != null)
            || (is("complexes") && vertices == null)) {
      throw new InputException(REMEDY);
    }
    if (isOfModels()) {
      return ofModels(
          expression != null
              ? ModelInput.expression(expression)
              : new FileOptions().read(inputs().get(0), terminal),
          reading);
    }
    Optional<SourceText> text =
        Optional.ofNullable(file).map(path -> new FileOptions().read(path, terminal));
    Optional<List<SmallGraph>> graphs = text.map(SmallGraph::read);
    return List.of(
        task(
            family.toUpperCase(Locale.ROOT) + " " + vertices + " " + maxCells + " " + graphs,
            Optional.empty(),
            survey ->
                maxCells != null
                    ? survey.tables(maxCells)
                    : vertices == null
                        ? survey.cuts(
                            graphs.orElseThrow(), "the graphs in " + text.orElseThrow().name())
                        : is("cuts") ? survey.cuts(vertices) : survey.complexes(vertices)));
  }

  private List<Function<Progress, Answer>> ofModels(SourceText source, Progress reading) {
    Path folder = ModelInput.folderOf(source, terminal);
    Program program = terminal.language().get().program(source, folder);
    List<SurveyPlan> plans =
        program.surveys().stream()
            .filter(plan -> name == null || name.equals(plan.getName()))
            .toList();
    if (plans.isEmpty() && name != null) {
      List<String> names =
          program.surveys().stream().map(SurveyPlan::getName).filter(Objects::nonNull).toList();
      throw source.error(
          0,
          "there is no survey named '"
              + name
              + "'; "
              + (names.isEmpty()
                  ? "leave out --model"
                  : "choose one of " + String.join(", ", names)));
    }
    String where =
        source.name().startsWith("<")
            ? ""
            : " in " + terminal.files().getPath(source.name()).getFileName();
    List<Function<Progress, Answer>> tasks = new ArrayList<>();
    if (plans.isEmpty()) {
      List<Map.Entry<String, Supplier<Model>>> members = new ArrayList<>();
      for (ModelInput.Located found :
          ModelInput.each(ModelInput.parse(source, terminal), terminal, reading)) {
        found.model().setName(Objects.toString(found.model().getName(), "Model"));
        members.add(Map.entry(found.model().getName(), found::model));
      }
      tasks.add(
          task(
              source.name() + " " + folder.toAbsolutePath(),
              Optional.empty(),
              survey -> survey.models(members, "the models" + where)));
    }
    for (SurveyPlan plan : plans) {
      List<Map.Entry<String, Supplier<Model>>> members =
          program.members(plan).stream()
              .map(
                  member ->
                      Map.<String, Supplier<Model>>entry(
                          member.name(),
                          () ->
                              new ModelInput.Located(
                                      member.model().get(),
                                      source.place(Parsed.region(plan).getOffset()),
                                      folder,
                                      List.of())
                                  .completed(List.of(), terminal, reading)
                                  .model()))
              .toList();
      tasks.add(
          task(
              source.name() + " " + folder.toAbsolutePath() + " " + plan.getName(),
              Optional.of(plan),
              survey -> {
                SurveyResult result =
                    survey.models(
                        members,
                        plan.getName() == null
                            ? "the members of the survey" + where
                            : "the members of " + plan.getName());
                result.setModelName(plan.getName());
                result.setSource(source.text());
                return result;
              }));
    }
    return tasks;
  }

  /**
   * The journal stays if a member has met a limit, so that a run with more time computes only
   * those.
   */
  private Function<Progress, Answer> task(
      String scope, Optional<SurveyPlan> plan, Function<Surveyor, SurveyResult> work) {
    SurveyOrder order = SurveyOrder.of(choices(), plan, terminal.files()::getPath);
    return progress -> {
      try (Journal journal =
          new Journal(
              checkpoint,
              scope
                  + (options.settings().symmetry() || order.isPlain()
                      ? ""
                      : " without symmetry"))) {
        Surveyor survey =
            new Surveyor(settings(), journal, progress, terminal::note, order, new SurveyClerk());
        SurveyDrafts drafts = new SurveyDrafts(survey, Optional.ofNullable(draft));
        try (drafts) {
          SurveyResult result = work.apply(survey);
          if (!Surveyor.hasMetLimit(result)) {
            journals.add(journal);
          }
          return new Answer(result, Optional.empty());
        }
      }
    };
  }

  @Override
  void finished() {
    journals.forEach(Journal::discard);
  }
}
