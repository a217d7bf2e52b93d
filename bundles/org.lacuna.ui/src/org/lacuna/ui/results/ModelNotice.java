package org.lacuna.ui.results;

import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.lacuna.io.report.Presentation;
import org.lacuna.language.ide.Symbol;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Question;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.launch.Launches;
import org.lacuna.ui.launch.Runs;

/** The line under a verdict: whether the model has changed since, and what else can be asked. */
final class ModelNotice {
  private final Shown shown;
  private final Optional<IFile> file;
  private final Link notice;

  ModelNotice(Composite parent, Shown shown, Optional<IFile> file) {
    this.shown = shown;
    this.file = file;
    this.notice = new Link(parent, SWT.WRAP);
    notice.addListener(SWT.Selection, event -> follow(event.text));
    Runs.listen(notice, run -> refresh());
  }

  Control control() {
    return notice;
  }

  private String modelName() {
    return Objects.toString(shown.result().getModelName(), "");
  }

  private Optional<IFile> modelFile() {
    return file.flatMap(
        result -> ModelFiles.modelFileOf(result, modelName(), Question.of(shown.result())));
  }

  /** Says whether the model still is what the result is about. */
  void refresh() {
    Plugin.background(
        "Comparing with the model",
        notice,
        progress ->
            shown.answer().model().isEmpty()
                ? ""
                : modelFile()
                    .map(this::notice)
                    .orElse(
                        "No model file lies beside this result. The model is recorded on the last tab."),
        text -> {
          notice.setText(text);
          notice.getParent().layout(true, true);
        });
  }

  private String notice(IFile model) {
    if (ModelFiles.model(model, modelName())
        .flatMap(Symbol::source)
        .filter(shown.subject().source()::equals)
        .isEmpty()) {
      return "⚠ Stale: <a href=\"open\">the model</a> has changed since this result. <a href=\"again\">Compute again</a>";
    }
    StringJoiner links =
        new StringJoiner("  ·  ", "Up to date with <a href=\"open\">its model</a>. Also: ", "");
    StringBuilder failures = new StringBuilder();
    for (Question question : Question.after(shown.answer())) {
      String remark = Runs.remark(resultOf(model, question));
      boolean failed =
          Runs.latest(resultOf(model, question)).flatMap(run -> run.trace().failure()).isPresent();
      String aside =
          failed || remark.isEmpty()
              ? upToDate(model, question)
                  .map(saved -> Presentation.of(saved).figure(saved))
                  .orElse("")
              : remark;
      links.add(
          "<a href=\""
              + question.name()
              + "\">"
              + question.title()
              + "</a>"
              + (aside.isEmpty() ? "" : " (" + aside + ")"));
      if (failed) {
        failures.append(
            "\n⚠ " + question.title() + ". " + remark.replace("&", "&&").replace("<", "‹"));
      }
    }
    return links.toString() + failures;
  }

  private IFile resultOf(IFile model, Question question) {
    return question == Question.VERIFY
        ? ModelFiles.resultOf(file.orElseThrow(), "", question)
        : ModelFiles.resultOf(model, modelName(), question);
  }

  /** The saved answer to a question about this same model. A verification is always done afresh. */
  private Optional<Result> upToDate(IFile model, Question question) {
    return ModelFiles.saved(resultOf(model, question))
        .filter(
            result ->
                question != Question.VERIFY
                    && result.getSource().equals(shown.result().getSource()));
  }

  /** Launches a question about the model, and tells whether its file is there. */
  boolean ask(Question question) {
    Optional<IFile> model = modelFile();
    model.ifPresent(found -> Launches.launch(found, modelName(), question));
    return model.isPresent();
  }

  private void follow(String link) {
    modelFile()
        .ifPresent(
            model -> {
              if (link.equals("open")) {
                Plugin.open(model);
              } else if (link.equals("again")) {
                Launches.launch(
                    model,
                    modelName(),
                    Question.of(shown.result()) == Question.VERIFY
                        ? Question.HILBERT
                        : Question.of(shown.result()));
              } else if (upToDate(model, Question.valueOf(link)).isPresent()) {
                Plugin.open(resultOf(model, Question.valueOf(link)));
              } else if (Question.valueOf(link) == Question.VERIFY) {
                Launches.launch(file.orElseThrow(), "", Question.VERIFY);
              } else {
                Launches.launch(model, modelName(), Question.valueOf(link));
              }
            });
  }
}
