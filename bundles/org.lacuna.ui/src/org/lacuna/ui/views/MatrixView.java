package org.lacuna.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.export.Exports;
import org.lacuna.io.export.Format;
import org.lacuna.language.ide.Symbol;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.InputException;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.editor.ModelEditor;
import org.lacuna.ui.pictures.MatrixPicture;
import org.lacuna.ui.pictures.Picture;
import org.lacuna.ui.results.Exportable;
import org.lacuna.ui.results.ResultEditor;

/** The defining matrix of the model at the cursor, or of the result in front. */
public final class MatrixView extends PictureView {
  public static final String ID = "org.lacuna.ui.matrix";

  public MatrixView() {
    super("Put the cursor in a model to see its matrix.");
  }

  @Override
  void follow(@Nullable IWorkbenchPart part, @Nullable ISelection selection) {
    if (part instanceof ResultEditor editor) {
      editor
          .shown()
          .flatMap(shown -> shown.answer().model())
          .ifPresent(subject -> draw(subject.source(), progress -> drawing(subject)));
    }
    ModelEditor.of(part instanceof ContentOutline ? getSite().getPage().getActiveEditor() : part)
        .ifPresent(
            editor -> {
              String text = editor.document().get();
              int offset = editor.selection().getOffset();
              Plugin.background(
                  "Finding the model",
                  canvas(),
                  progress ->
                      Plugin.services().snapshot(text).modelAt(offset).flatMap(Symbol::source),
                  found -> {
                    if (editor.editor().getSelectionProvider() != null
                        && editor.selection().getOffset() == offset) {
                      found.ifPresent(
                          source -> draw(source, progress -> drawing(source, progress)));
                    }
                  });
            });
  }

  private static Drawing drawing(String source, Progress progress) {
    try {
      return drawing(Subject.of(Plugin.services().model(source), progress));
    } catch (LimitException | InputException e) {
      return new Drawing(
          Picture.note("There is no matrix to show: " + e.getMessage() + "."), Optional.empty());
    }
  }

  private static Drawing drawing(Subject subject) {
    return new Drawing(
        new MatrixPicture(subject),
        Optional.of(
            new Exportable(
                subject.title(),
                List.of(Format.values()),
                (format, progress, out) -> Exports.matrix(subject, format, out))));
  }
}
