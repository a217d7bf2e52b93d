package org.lacuna.ui.views;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.layout.Report;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.help.ManualView;
import org.lacuna.ui.pictures.PictureCanvas;
import org.lacuna.ui.results.Exportable;
import org.lacuna.ui.results.PictureMenu;

/** A view that is one picture. */
abstract class PictureView extends ViewPart {
  private final String hint;
  private List<Report.Section> text = List.of();
  private @Nullable PictureCanvas canvas;
  private Optional<Job> pending = Optional.empty();
  private Optional<Exportable> content = Optional.empty();
  private Object wanted = "";

  /** A picture, what Ctrl+C copies of it, and what can be exported. */
  record Drawing(Picture picture, List<Report.Section> text, Optional<Exportable> content) {}

  PictureView(String hint) {
    this.hint = hint;
  }

  PictureCanvas canvas() {
    return Objects.requireNonNull(canvas);
  }

  @Override
  public void createPartControl(Composite parent) {
    canvas = new PictureCanvas(parent, Picture.note(hint));
    PictureMenu.install(
        canvas,
        menu ->
            content.ifPresent(
                found -> {
                  Exportable.formulas(
                      text.stream()
                          .flatMap(section -> section.equations().stream())
                          .map(Report.Equation::expression)
                          .toList(),
                      menu,
                      canvas());
                  found.contribute(menu, canvas());
                  PictureMenu.addFigure(menu, canvas(), canvas().picture(), found.name());
                }));
    getViewSite()
        .getActionBars()
        .setGlobalActionHandler(
            ActionFactory.COPY.getId(),
            Plugin.action(
                "Copy",
                () -> {
                  if (PictureMenu.copySelection(canvas())) {
                    return;
                  }
                  if (text.isEmpty()) {
                    content.ifPresent(found -> found.copy(Format.CSV, canvas()));
                  } else {
                    PictureMenu.copyAsText(text, canvas());
                  }
                }));
    ManualView.explain(
        parent, "workbench.md#" + getPartName().toLowerCase(Locale.ROOT).replace(' ', '-'));
    PictureMenu.zooming(canvas).forEach(getViewSite().getActionBars().getToolBarManager()::add);
  }

  /** Goes back to the hint. */
  void clear() {
    draw("", progress -> new Drawing(Picture.note(hint), List.of(), Optional.empty()));
  }

  /** Makes a drawing in the background, unless the last one was for the same key. */
  void draw(Object key, Function<Progress, Drawing> work) {
    if (key.equals(wanted)) {
      return;
    }
    wanted = key;
    pending.ifPresent(Job::cancel);
    pending =
        Optional.of(
            Plugin.background(
                getPartName(),
                canvas(),
                work,
                drawing -> {
                  if (key.equals(wanted)) {
                    canvas().show(drawing.picture());
                    content = drawing.content();
                    text = drawing.text();
                  }
                }));
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return type.isInstance(canvas) ? type.cast(canvas) : super.getAdapter(type);
  }

  @Override
  public void setFocus() {
    canvas().setFocus();
  }
}
