package org.lacuna.ui.views;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.help.ManualView;
import org.lacuna.ui.pictures.Picture;
import org.lacuna.ui.pictures.PictureCanvas;
import org.lacuna.ui.results.Exportable;
import org.lacuna.ui.results.PictureMenu;

/** A view that is one picture and follows the selection. */
abstract class PictureView extends ViewPart {
  private final String hint;
  private final ISelectionListener listener = this::follow;
  private @Nullable PictureCanvas canvas;
  private Optional<Job> pending = Optional.empty();
  private Optional<Exportable> content = Optional.empty();
  private Object wanted = "";

  /** A picture, and what can be exported from it. */
  record Drawing(Picture picture, Optional<Exportable> content) {}

  PictureView(String hint) {
    this.hint = hint;
  }

  abstract void follow(@Nullable IWorkbenchPart part, @Nullable ISelection selection);

  PictureCanvas canvas() {
    return Objects.requireNonNull(canvas);
  }

  @Override
  public void createPartControl(Composite parent) {
    canvas = new PictureCanvas(parent, Picture.note(hint));
    PictureMenu.install(canvas, () -> content);
    ManualView.explain(
        parent, "workbench.md#" + getPartName().toLowerCase(Locale.ROOT).replace(' ', '-'));
    PictureMenu.actions(canvas).forEach(getViewSite().getActionBars().getToolBarManager()::add);
    getSite().getPage().addPostSelectionListener(listener);
    IEditorPart editor = getSite().getPage().getActiveEditor();
    if (editor != null && editor.getSite().getSelectionProvider() != null) {
      follow(editor, editor.getSite().getSelectionProvider().getSelection());
    }
  }

  /** Goes back to the hint. */
  void clear() {
    draw("", progress -> new Drawing(Picture.note(hint), Optional.empty()));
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

  @Override
  public void dispose() {
    getSite().getPage().removePostSelectionListener(listener);
    super.dispose();
  }
}
