package org.lacuna.ui.results;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.lacuna.language.ide.Symbol;
import org.lacuna.model.FacetsResult;
import org.lacuna.model.Result;
import org.lacuna.model.TriangulationResult;
import org.lacuna.model.analysis.ConeAnalysis;
import org.lacuna.model.analysis.Question;
import org.lacuna.model.files.InputException;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.model.terms.Words;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.launch.Launches;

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
    Question asked = Question.of(shown.result());
    if (ModelFiles.model(model, modelName())
        .flatMap(Symbol::source)
        .filter(shown.subject().source()::equals)
        .isEmpty()) {
      return "⚠ Stale: <a href=\"open\">the model</a> has changed since this result. <a href=\""
          + (asked == Question.VERIFY ? Question.HILBERT : asked).name()
          + "\">Compute again</a>";
    }
    Stream<Question> others =
        Arrays.stream(Question.values())
            .filter(
                q ->
                    q.isAboutGenerators()
                        ? q != asked && q != Question.NORMAL
                        : q == Question.VERIFY && asked == Question.HILBERT);
    return "Up to date with <a href=\"open\">its model</a>. Also: "
        + others
            .map(q -> "<a href=\"" + q.name() + "\">" + q.title() + "</a>" + figure(model, q))
            .collect(Collectors.joining("  ·  "));
  }

  /** The remaining figures of the paper's table, where they have been computed for this model. */
  private String figure(IFile model, Question question) {
    IFile sibling = ModelFiles.resultOf(model, modelName(), question);
    try {
      Result result =
          sibling.exists() && (question == Question.FACETS || question == Question.TRIANGULATE)
              ? ResultFiles.load(ModelFiles.path(sibling)).get(0)
              : null;
      if (result == null || !result.getSource().equals(shown.result().getSource())) {
        return "";
      }
      return result instanceof FacetsResult facets
          ? " (" + Words.count(ConeAnalysis.count(facets)) + ")"
          : result instanceof TriangulationResult full
              ? " (" + Words.count(full.getSimplices()) + ")"
              : "";
    } catch (InputException e) {
      return "";
    }
  }

  private void follow(String link) {
    if (link.equals(Question.VERIFY.name())) {
      file.ifPresent(result -> Launches.launch(result, "", Question.VERIFY));
      return;
    }
    modelFile()
        .ifPresent(
            model -> {
              if (link.equals("open")) {
                Plugin.open(model);
              } else {
                Launches.launch(model, modelName(), Question.valueOf(link));
              }
            });
  }
}
