package org.lacuna.model.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.Model;
import org.lacuna.model.SurveyEntry;
import org.lacuna.model.SurveyResult;
import org.lacuna.model.SurveyStatus;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.options.CommandOptions;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.text.Words;

/**
 * One survey of any family. Graphs and tables get their verdicts from {@link Survey}, which has no
 * time limit and keeps checkpoints, unless a limit is asked for and no proof.
 */
public final class Surveyor {
  private final Settings settings;
  private final Progress progress;
  private final SurveyOrder order;
  private final Survey unlimited;
  private final Examinations examinations;
  private final long start = System.nanoTime();
  private volatile Supplier<Optional<SurveyResult>> soFar;

  public Surveyor(
      Settings settings,
      Journal journal,
      Progress progress,
      Consumer<String> notes,
      SurveyOrder order,
      Clerk clerk) {
    this.settings = settings;
    this.progress = progress;
    this.order = order;
    this.unlimited = new Survey(settings, journal, progress, notes);
    this.examinations = new Examinations(settings, journal, progress, clerk, order.seconds());
    this.soFar = unlimited::soFar;
    order.proofs().ifPresent(SurveyProofs::prepare);
  }

  /** The table as it stands, once the members are known. For any thread. */
  public Optional<SurveyResult> soFar() {
    Optional<SurveyResult> table = soFar.get();
    table.ifPresent(result -> result.getStatistics().setCutShort(true));
    return table;
  }

  private Run here() {
    return settings.resources().here().start(progress);
  }

  public SurveyResult cuts(int vertices) {
    return order.isPlain()
        ? unlimited.cuts(vertices)
        : cuts(unlimited.connected(vertices), Survey.scopeOfGraphs(vertices));
  }

  public SurveyResult cuts(List<SmallGraph> graphs, String scope) {
    SurveyResult result =
        either(
            "cuts",
            scope,
            () -> unlimited.cuts(graphs, scope),
            () -> graphs.stream().map(graph -> new Skeleton.Graph(graph).asCase()).toList());
    K5Minors minors = new K5Minors();
    for (int g = 0; g < graphs.size() && !order.isPlain(); g++) {
      result.getEntries().get(g).setK5Minor(minors.has(graphs.get(g)));
    }
    return result;
  }

  public SurveyResult tables(int maxCells) {
    return either(
        "tables",
        Survey.scopeOfTables(maxCells),
        () -> unlimited.tables(maxCells),
        () -> Survey.shapes(maxCells).stream().map(Survey::caseOf).toList());
  }

  /** Whether more time could add to it. */
  public static boolean hasMetLimit(SurveyResult result) {
    return !result.getUnproved().isEmpty()
        || result.getEntries().stream()
            .flatMap(entry -> entry.getAnswers().stream())
            .anyMatch(answer -> answer.getStatus() == SurveyStatus.TIME_LIMIT);
  }

  private SurveyResult either(
      String family,
      String scope,
      Supplier<SurveyResult> verdicts,
      Supplier<List<SurveyCase>> members) {
    if (order.isPlain()) {
      return verdicts.get();
    }
    return survey(
        family,
        scope,
        members.get(),
        (order.limit().isEmpty() || order.proofs().isPresent())
                && order.questions().contains(Question.NORMAL)
            ? Optional.of(verdicts.get())
            : Optional.empty());
  }

  public SurveyResult complexes(int vertices) {
    if (vertices < 1) {
      throw new InputException(
          Phrase.of(
              CommandOptions.VERTICES, " " + vertices + " is out of range; give a number from 1"));
    }
    if (vertices > Complex.MOST_ENUMERATED) {
      throw new LimitException(
          "complexes are enumerated up to the limit of "
              + Complex.MOST_ENUMERATED
              + " vertices, since seven have 490 million; write a survey of those that you need");
    }
    progress.phase("Enumerating complexes");
    List<SurveyCase> members;
    try (Run run = here()) {
      members = Complex.binary(vertices, run).stream().map(Complex::asCase).toList();
    }
    return survey(
        "complexes",
        "the binary hierarchical models on " + Words.count(vertices, "variable"),
        members,
        Optional.empty());
  }

  /** Each model is asked for once. One that is too large for that is a row that says so. */
  public SurveyResult models(List<Map.Entry<String, Supplier<Model>>> models, String scope) {
    progress.phase("Writing the members out");
    List<SurveyCase> members = new ArrayList<>();
    try (Run run = here()) {
      Renamings renamings = new Renamings(run);
      for (Map.Entry<String, Supplier<Model>> model : models) {
        members.add(renamings.of(model.getKey(), model.getValue()));
        progress.advance(members.size(), models.size());
      }
    }
    return survey("models", scope, members, Optional.empty());
  }

  private SurveyResult survey(
      String family, String scope, List<SurveyCase> members, Optional<SurveyResult> decided) {
    MemberSurvey survey;
    Map<SurveyCase, Boolean> computed;
    try (Run run = here()) {
      survey = new MemberSurvey(members, order, examinations, run);
      soFar = () -> Optional.of(result(family, scope, survey, decided, false));
      computed = decided.isPresent() ? unlimited.computed() : survey.decide(run);
    }
    survey.askTheRest(computed);
    return result(family, scope, survey, decided, true);
  }

  private SurveyResult result(
      String family,
      String scope,
      MemberSurvey survey,
      Optional<SurveyResult> decided,
      boolean isFinished) {
    SurveyResult result = Survey.result(family, scope, List.of(), settings.statistics(start));
    survey.describe(result, isFinished);
    for (int m = 0; decided.isPresent() && m < result.getEntries().size(); m++) {
      SurveyEntry entry = result.getEntries().get(m);
      entry.setUndecided(false);
      entry.setNormal(decided.get().getEntries().get(m).isNormal());
      entry.setInferredFrom(decided.get().getEntries().get(m).getInferredFrom());
    }
    return result;
  }
}
