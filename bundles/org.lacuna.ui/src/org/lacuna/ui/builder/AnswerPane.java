package org.lacuna.ui.builder;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.Setting;
import org.lacuna.model.options.StoredAssumptions;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.layout.Destination;
import org.lacuna.reports.layout.FactsPicture;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.SectionPicture;
import org.lacuna.ui.DoubtLinks;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.pictures.PictureCanvas;
import org.lacuna.ui.results.DocumentPane;
import org.lacuna.ui.results.OpenResult;
import org.lacuna.ui.results.ReportCanvas;

/** An answer with its verdict and its own doubts, or a note in its place. */
final class AnswerPane {
  private final Composite body;
  private final DoubtLinks doubts;
  private Optional<DocumentPane> document = Optional.empty();
  private Optional<OpenResult> shown = Optional.empty();
  private Object wanted = "";
  private Optional<Job> pending = Optional.empty();

  /** Only the latest request's job is heard. */
  private int requests;

  private boolean isWaiting;

  /** If figures can be clicked, an answer stays in its place until the next one is there. */
  private Optional<Consumer<Destination.OfFigure>> figures = Optional.empty();

  AnswerPane(Composite parent, Consumer<Setting> settle, Consumer<Destination.OfFigure> clicked) {
    this(parent, settle);
    this.figures = Optional.of(clicked);
  }

  AnswerPane(Composite parent, Consumer<Setting> settle) {
    this.doubts = new DoubtLinks(parent, settle);
    this.body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
  }

  Optional<DocumentPane> document() {
    return document;
  }

  /** Whether the answer of a key is shown, or on its way. */
  boolean wants(Object key) {
    return key.equals(wanted);
  }

  Optional<OpenResult> shown() {
    return shown;
  }

  private void replace(Supplier<DocumentPane> making, List<Assumption> assumed) {
    boolean hadFocus = document.filter(pane -> pane.canvas().isFocusControl()).isPresent();
    Arrays.stream(body.getChildren()).forEach(Control::dispose);
    document = Optional.of(making.get());
    doubts.show(assumed, true);
    body.getParent().layout(true, true);
    document.filter(any -> hadFocus).ifPresent(pane -> pane.canvas().setFocus());
  }

  void note(Picture picture) {
    wanted = "";
    requests++;
    pending.ifPresent(Job::cancel);
    if (shown.isEmpty() && document.isPresent()) {
      document.get().canvas().show(picture);
      return;
    }
    shown = Optional.empty();
    replace(() -> new DocumentPane(body, picture, destination -> {}, menu -> {}), List.of());
  }

  /**
   * Lays an answer out in a job, unless the last one had the same key. The reader's doubts stand
   * above the builder already.
   */
  void show(Object key, Study study, Function<Progress, Answer> answer) {
    show(key, study, answer, any -> () -> {}, () -> {});
  }

  /**
   * The same, with more to do.
   *
   * @param then looks at the answer in the job, and gives what is to be run once it is shown
   * @param failed is run instead, if no answer comes. An earlier answer is gone by then, since it
   *     is of other choices
   */
  void show(
      Object key,
      Study study,
      Function<Progress, Answer> answer,
      Function<Answer, Runnable> then,
      Runnable failed) {
    if (key.equals(wanted)) {
      return;
    }
    if (figures.isEmpty() || shown.isEmpty()) {
      note(Picture.note("…"));
    }
    pending.ifPresent(Job::cancel);
    wanted = key;
    isWaiting = true;
    int request = ++requests;
    pending =
        Optional.of(
            Plugin.background(
                "Opening the answer",
                body,
                progress -> {
                  Answer found = answer.apply(progress);
                  return new Prepared(
                      new OpenResult(found, study.file().getName()), then.apply(found));
                },
                prepared -> {
                  if (request == requests) {
                    isWaiting = false;
                    display(prepared.result(), study);
                    prepared.then().run();
                  }
                },
                () -> {
                  if (request == requests && isWaiting) {
                    note(Picture.note("There is no answer."));
                    failed.run();
                  }
                }));
  }

  private record Prepared(OpenResult result, Runnable then) {}

  private void display(OpenResult result, Study study) {
    Set<String> known =
        study.assumptions().stream().map(Assumption::text).collect(Collectors.toSet());
    Report report = result.report();
    Optional<PictureCanvas.Viewpoint> earlier =
        shown
            .flatMap(any -> document)
            .map(pane -> pane.canvas().viewpoint())
            .filter(view -> !view.equals(new PictureCanvas.Viewpoint(1, 0, 0)));
    shown = Optional.of(result);
    replace(
        () ->
            new ReportCanvas(
                    body,
                    result,
                    Optional.of(study.file()),
                    List.of(
                        new SectionPicture(Report.Section.of(report.verdict())),
                        new FactsPicture(report.facts())),
                    report.sections())
                .onFigure(figures.orElse(figure -> {}))
                .pane(),
        StoredAssumptions.of(result.result()).stream()
            .filter(one -> !known.contains(one.text()))
            .toList());
    earlier.ifPresent(document.orElseThrow().canvas()::lookFrom);
  }
}
