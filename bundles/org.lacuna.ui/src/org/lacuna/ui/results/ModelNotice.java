package org.lacuna.ui.results;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.lacuna.language.ide.SettledText;
import org.lacuna.language.ide.Symbol;
import org.lacuna.model.Result;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.options.Setting;
import org.lacuna.model.options.StoredAssumptions;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.results.Presentations;
import org.lacuna.ui.DoubtLinks;
import org.lacuna.ui.History;
import org.lacuna.ui.ModelEditor;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.ResultNames;
import org.lacuna.ui.launch.Askable;
import org.lacuna.ui.launch.Launches;
import org.lacuna.ui.launch.Request;
import org.lacuna.ui.launch.Runs;

/**
 * The lines under a verdict: whether the model has changed since, what else can be asked, and what
 * has come of that. Only the last line ever changes its length, so no link moves under the pointer.
 */
final class ModelNotice {
  private final OpenResult shown;
  private final Optional<IFile> file;
  private final DoubtLinks doubts;
  private final Link notice;

  ModelNotice(Composite parent, OpenResult shown, Optional<IFile> file) {
    this.shown = shown;
    this.file = file;
    this.doubts = new DoubtLinks(parent, this::settle);
    doubts.show(StoredAssumptions.of(shown.result()), target().isPresent());
    this.notice = new Link(parent, SWT.WRAP);
    notice.addListener(SWT.Selection, event -> follow(event.text));
    Runs.listen(notice, run -> refresh());
  }

  Control control() {
    return notice;
  }

  Control doubts() {
    return doubts.control();
  }

  /** Writes a setting into the model, and asks again. */
  private void settle(Setting setting) {
    for (Askable.Target target : target().stream().toList()) {
      String before = ModelFiles.text(target.file());
      Plugin.background(
          "Settling the doubt",
          notice,
          progress -> SettledText.of(Plugin.services().language(), before, target.model(), setting),
          text -> {
            if (ModelFiles.replace(target.file(), before, text)) {
              follow("again", target.file());
            } else {
              settle(setting);
            }
          });
    }
  }

  private String modelName() {
    return Objects.toString(shown.result().getModelName(), "");
  }

  Optional<Askable.Target> target() {
    return file.filter(result -> shown.answer().model().isPresent())
        .flatMap(
            result ->
                ModelFiles.modelFileOf(
                    History.current(result), modelName(), Question.of(shown.result())))
        .map(model -> new Askable.Target(model, modelName()));
  }

  private static String link(String target, String text) {
    return "<a href=\"" + target + "\">" + text.replace(' ', '\u00a0') + "</a>";
  }

  /** Says whether the model still is what the result is about. */
  void refresh() {
    Plugin.background(
        "Comparing with the model",
        notice,
        progress -> text(),
        text -> {
          if (!text.equals(notice.getText())) {
            notice.setText(text);
            notice.getParent().layout(true, true);
          }
        });
  }

  private String text() {
    String keeping =
        " Export as "
            + link("html", "HTML")
            + " or "
            + link("latex", "LaTeX")
            + "."
            + other()
                .map(
                    version ->
                        " "
                            + link("compare", "Compare")
                            + (History.time(version).isPresent()
                                ? " with " + link("other", "the earlier result")
                                : " with " + link("other", "the newest result"))
                            + " or "
                            + link("another", "another")
                            + ".")
                .orElse(others().isEmpty() ? "" : " " + link("another", "Compare…"));
    Optional<IFile> model = target().map(Askable.Target::file);
    if (model.isEmpty()) {
      return ((shown.answer().model().isEmpty()
                  ? ""
                  : "No model file lies beside this result. The model is recorded on the last tab.")
              + keeping)
          .strip();
    }
    if (ModelFiles.model(model.get(), modelName())
        .flatMap(Symbol::source)
        .filter(shown.result().getSource()::equals)
        .isEmpty()) {
      return "⚠ Stale: "
          + link("open", "the model")
          + " has changed since this result. "
          + link("again", "Compute again")
          + "."
          + keeping;
    }
    StringJoiner links = new StringJoiner("  ·  ", "\nAlso: ", "").setEmptyValue("");
    StringJoiner outcomes = new StringJoiner("  ·  ", "\n", "").setEmptyValue("");
    for (Question question : Question.after(shown.answer())) {
      links.add(link(question.name(), question.title()));
      Runs.remark(resultOf(model.get(), question))
          .or(
              () ->
                  upToDate(model.get(), question)
                      .map(saved -> Presentations.of(saved).figure(saved))
                      .filter(figure -> !figure.isEmpty()))
          .ifPresent(outcome -> outcomes.add(question.title() + ": " + outcome.replace("<", "‹")));
    }
    return "Up to date with "
        + link("open", "its model")
        + "."
        + keeping
        + " "
        + link("options", "Options…")
        + links
        + outcomes;
  }

  /**
   * The version to compare with: the last one before the newest, or for an earlier one, the newest.
   */
  private Optional<IFile> other() {
    return file.flatMap(
        own ->
            History.time(own).isPresent()
                ? Optional.of(History.current(own)).filter(IFile::exists)
                : History.of(own).stream().findFirst());
  }

  /** The other results beside this one that answer the same question. */
  private List<IFile> others() {
    Question question = Question.of(shown.result());
    return file.stream()
        .flatMap(
            own ->
                Stream.concat(
                    ModelFiles.filesIn(History.current(own).getParent()).stream(),
                    History.of(History.current(own)).stream()))
        .filter(
            other ->
                other.getName().endsWith(".lacr")
                    && ModelFiles.isResult(other)
                    && !file.equals(Optional.of(other)))
        .filter(other -> ResultNames.question(other).command().equals(question.command()))
        .toList();
  }

  private void chooseAnother(IFile own) {
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            notice.getShell(),
            LabelProvider.createTextProvider(other -> ResultNames.title((IFile) other)));
    dialog.setTitle("Compare");
    dialog.setMessage("Choose the result to set beside this one:");
    dialog.setHelpAvailable(false);
    dialog.setElements(others().toArray());
    if (dialog.open() == ElementListSelectionDialog.OK) {
      ComparisonEditor.open(shown.title(), own, (IFile) dialog.getFirstResult());
    }
  }

  private IFile resultOf(IFile model, Question question) {
    return question.about() == Question.About.RESULT
        ? ModelFiles.resultOf(file.orElseThrow(), "", question)
        : ModelFiles.resultOf(model, modelName(), question);
  }

  /**
   * The saved answer to a question about this same model. One about this result is always computed
   * afresh.
   */
  private Optional<Result> upToDate(IFile model, Question question) {
    return Optional.of(question)
        .filter(asked -> asked.about() != Question.About.RESULT)
        .flatMap(
            asked -> ModelFiles.upToDate(model, modelName(), asked, shown.result().getSource()));
  }

  private void follow(String link) {
    switch (link) {
      case "html" -> shown.exportable().export(Format.HTML, notice);
      case "latex" -> shown.exportable().export(Format.LATEX, notice);
      case "other" -> other().ifPresent(Plugin::open);
      case "compare" ->
          other()
              .ifPresent(
                  version -> {
                    boolean isEarlier = History.time(version).isPresent();
                    ComparisonEditor.open(
                        shown.title(),
                        isEarlier ? version : file.orElseThrow(),
                        isEarlier ? file.orElseThrow() : version);
                  });
      case "another" -> chooseAnother(file.orElseThrow());
      default -> target().ifPresent(target -> follow(link, target.file()));
    }
  }

  private void follow(String link, IFile model) {
    Question own = Question.of(shown.result());
    Request again =
        Request.standard(
            model.getFullPath().toString(),
            modelName(),
            own.about() == Question.About.RESULT ? Question.HILBERT : own);
    switch (link) {
      case "open" -> ModelEditor.reveal(model, modelName());
      case "again" -> Launches.launch(again);
      case "options" -> Launches.edit(again);
      default -> {
        Question question = Question.valueOf(link);
        if (upToDate(model, question).isPresent()) {
          Plugin.open(resultOf(model, question));
        } else if (question.about() == Question.About.RESULT) {
          Launches.launch(file.orElseThrow(), "", question);
        } else {
          Launches.launch(model, modelName(), question);
        }
      }
    }
  }
}
