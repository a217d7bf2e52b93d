package org.lacuna.ui.builder;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.data.DataFiles;
import org.lacuna.io.data.TableReader;
import org.lacuna.io.input.InputFile;
import org.lacuna.language.ide.LinkedTable;
import org.lacuna.model.ComparisonResult;
import org.lacuna.model.Model;
import org.lacuna.model.Result;
import org.lacuna.model.TableModel;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.Failure;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Wording;
import org.lacuna.model.questions.CompareAnalysis;
import org.lacuna.model.terms.Formula;
import org.lacuna.model.terms.Formulas;
import org.lacuna.model.terms.LevelOrder;
import org.lacuna.model.terms.ModelText;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Terms;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.results.WholeAnalysis;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.results.Exportable;

/**
 * A data file with the models that have been fitted to it. Those are kept as text in a model file
 * beside it, so the command can run them again.
 *
 * @param headings what could be an axis
 * @param table nothing if the file cannot be read, and then the problem says why
 * @param comparison nothing without a formula
 */
record Study(
    IFile file,
    Optional<LinkedTable> linked,
    List<String> headings,
    List<String> sheets,
    Optional<TableTerms> table,
    List<Row> rows,
    Optional<Answer> comparison,
    List<Assumption> notes,
    String problem) {

  /** How the builder names options. It has none for published tables. */
  static final Wording WORDING =
      Wording.fields(
          option ->
              DataOptions.ALL.contains(option) && !DataOptions.OF_PUBLICATIONS.contains(option));

  /** One formula's model, and the answers about it that are saved and up to date. */
  record Row(Model model, Formula formula, Set<Question> offers, Map<Question, Result> saved) {
    String name() {
      return Objects.toString(model.getName(), "");
    }
  }

  private static String stem(IFile data) {
    return data.getFullPath().removeFileExtension().lastSegment();
  }

  /** The model file of a data file. It is made at the first change. */
  static IFile fileOf(IFile data) {
    return data.getParent().getFile(IPath.fromOSString(stem(data) + "-models.lac"));
  }

  static String textOf(IFile data) {
    return Files.exists(ModelFiles.path(fileOf(data))) ? ModelFiles.text(fileOf(data)) : "";
  }

  /** Reads the data and fits each model. This is not for the thread of the widgets. */
  static Study of(IFile data, String text, Optional<String> response, Progress progress) {
    IFile file = fileOf(data);
    Optional<LinkedTable> linked = Optional.empty();
    List<String> headings = List.of();
    List<String> sheets = List.of();
    List<Assumption> notes = new ArrayList<>();
    try {
      LinkedTable found =
          LinkedTable.of(
              Plugin.services().language(),
              new SourceText(file.getName(), text),
              data.getName(),
              stem(data).replaceAll("[^\\p{L}\\p{N}_]+", "_"),
              response);
      linked = Optional.of(found);
      InputFile.Reading reading =
          InputFile.Reading.of(DataFiles.choices(found.table()), note -> {}, progress);
      try (InputFile input = InputFile.open(ModelFiles.path(data), reading)) {
        sheets = input.sheets();
        headings = List.copyOf(TableReader.headings(input).keySet());
      }
      TableModel whole = ModelFiles.completed(found.table(), data, notes::add, progress);
      TableTerms table = Terms.of(whole).table();
      List<Row> rows = new ArrayList<>();
      for (Model model : whole.getFormulas().isEmpty() ? List.<Model>of() : Formulas.each(whole)) {
        rows.add(row(file, whole, model, table.hypothesis().formulas().get(rows.size())));
      }
      Optional<Answer> comparison =
          rows.isEmpty() ? Optional.empty() : Optional.of(compared(file, whole, notes, progress));
      return new Study(
          file, linked, headings, sheets, Optional.of(table), rows, comparison, notes, "");
    } catch (InputException | LimitException e) {
      return new Study(
          file,
          linked,
          headings,
          sheets,
          Optional.empty(),
          List.of(),
          Optional.empty(),
          notes,
          Failure.of(e).briefly(WORDING));
    }
  }

  /** A formula that stood alone was asked under the table's name, and those answers still hold. */
  private static Optional<Result> askedAlone(
      IFile file, TableModel whole, Model model, Question question) {
    TableModel alone = EcoreUtil.copy((TableModel) model);
    alone.setName(whole.getName());
    alone.getFormulas().get(0).setName(whole.getFormulas().get(0).getName());
    return ModelFiles.upToDate(
        file, Objects.toString(whole.getName(), ""), question, ModelText.of(alone));
  }

  private static Row row(IFile file, TableModel whole, Model model, Formula formula) {
    Terms terms = Terms.of(model);
    String source = ModelText.of(model);
    Set<Question> offers = EnumSet.noneOf(Question.class);
    Map<Question, Result> saved = new EnumMap<>(Question.class);
    for (Question question : Question.values()) {
      if (question.about() == Question.About.DATA) {
        if (question.isOffered(terms)) {
          offers.add(question);
        }
        ModelFiles.upToDate(file, Objects.toString(model.getName(), ""), question, source)
            .or(() -> askedAlone(file, whole, model, question))
            .ifPresent(result -> saved.put(question, result));
      }
    }
    return new Row(model, formula, offers, saved);
  }

  /**
   * The saved comparison with its exact p-values, or else one that is made at once without them.
   */
  private static Answer compared(
      IFile file, TableModel whole, List<Assumption> read, Progress progress) {
    CompiledModel compiled = CompiledModel.of(whole, progress);
    return ModelFiles.upToDate(
            file, Objects.toString(whole.getName(), ""), Question.COMPARE, compiled.source())
        .filter(
            saved ->
                saved instanceof ComparisonResult result
                    && result.getSearch() == null
                    && Question.flaw(saved, compiled).isEmpty())
        .map(saved -> new Answer(saved, compiled))
        .orElseGet(
            () ->
                Question.COMPARE
                    .ask(
                        compiled,
                        new RunContext(
                            Settings.standard(),
                            Choices.NONE.with(CompareAnalysis.APPROXIMATE, true),
                            progress))
                    .assuming(read));
  }

  /** Those of the reader, and of the formulas. */
  List<Assumption> assumptions() {
    List<Assumption> all = new ArrayList<>(notes);
    table.ifPresent(
        terms ->
            all.addAll(
                LevelOrder.scores(
                    terms,
                    terms.hypothesis().formulas().stream()
                        .flatMap(formula -> formula.terms().stream())
                        .toList())));
    return LevelOrder.weighed(all, table.map(terms -> terms), false);
  }

  /**
   * The whole as a report: each model with its coefficients, and with whatever else has been asked
   * of it.
   */
  Exportable report() {
    return new Exportable(
        "the Analysis",
        file.getFullPath().removeFileExtension().lastSegment(),
        List.of(Format.HTML, Format.LATEX),
        (format, progress, out) -> {
          List<Answer> answers = new ArrayList<>();
          for (Row row : rows) {
            CompiledModel compiled = CompiledModel.of(row.model(), progress);
            answers.add(
                Question.FIT
                    .ask(compiled, new RunContext(Settings.standard(), Choices.NONE, progress))
                    .assuming(notes));
            row.saved()
                .forEach(
                    (question, result) -> {
                      if (question != Question.FIT
                          && !(result instanceof ComparisonResult same && same.getSearch() == null)
                          && Question.flaw(result, compiled).isEmpty()) {
                        answers.add(new Answer(result, compiled));
                      }
                    });
          }
          new WholeAnalysis(comparison.orElseThrow(), answers, linked.orElseThrow().text())
              .write(format, out);
        });
  }
}
