package org.lacuna.ui.views;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.language.ide.Symbol;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.options.InputException;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.export.Exports;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.pictures.MatrixPicture;
import org.lacuna.ui.ModelEditor;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.results.ActiveResult;
import org.lacuna.ui.results.Exportable;

/** The defining matrix of the model at the cursor, or of the result in front. */
public final class MatrixView extends PictureView {
  public static final String ID = "org.lacuna.ui.matrix";

  public MatrixView() {
    super("Put the cursor in a model to see its matrix.");
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    ISelectionListener listener = (part, selection) -> follow(part);
    getSite().getPage().addPostSelectionListener(listener);
    parent.addListener(
        SWT.Dispose, event -> getSite().getPage().removePostSelectionListener(listener));
    ActiveResult.follow(
        parent,
        shown ->
            shown
                .flatMap(found -> found.answer().model())
                .ifPresent(
                    compiled -> draw(compiled.source(), progress -> drawing(() -> compiled))));
    follow(getSite().getPage().getActiveEditor());
  }

  private void follow(@Nullable IWorkbenchPart part) {
    ModelEditor.of(part instanceof ContentOutline ? getSite().getPage().getActiveEditor() : part)
        .ifPresent(
            editor -> {
              String text = editor.document().get();
              int offset = editor.selection().getOffset();
              Optional<IFile> file = editor.file();
              Plugin.background(
                  "Finding the model",
                  canvas(),
                  progress ->
                      file.map(own -> ModelFiles.snapshot(own, text))
                          .orElseGet(() -> Plugin.services().snapshot(text))
                          .modelAt(offset)
                          .flatMap(Symbol::source),
                  found -> {
                    if (editor.editor().getSelectionProvider() != null
                        && editor.selection().getOffset() == offset) {
                      found.ifPresent(
                          source ->
                              draw(
                                  source,
                                  progress ->
                                      drawing(
                                          () ->
                                              CompiledModel.of(
                                                  Plugin.services().model(source), progress))));
                    }
                  });
            });
  }

  private static Drawing drawing(Supplier<CompiledModel> model) {
    try {
      CompiledModel compiled = model.get();
      Objects.requireNonNull(compiled.matrix());
      return new Drawing(
          new MatrixPicture(compiled),
          List.of(),
          Optional.of(
              new Exportable(
                  "the Matrix",
                  compiled.title(),
                  List.of(
                      Format.CSV, Format.LATEX, Format.JSON, Format.FOUR_TI_TWO, Format.NORMALIZ),
                  (format, progress, out) -> Exports.matrix(compiled, format, out))));
    } catch (LimitException | InputException e) {
      return new Drawing(
          Picture.note("There is no matrix to show: " + e.getMessage() + "."),
          List.of(),
          Optional.empty());
    }
  }
}
