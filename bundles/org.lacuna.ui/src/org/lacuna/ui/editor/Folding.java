package org.lacuna.ui.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerLifecycle;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.ide.Span;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;

/** Folds models and comments of several lines. */
public final class Folding extends WholeTextStrategy implements ITextViewerLifecycle {
  private volatile @Nullable ProjectionViewer viewer;
  private Optional<IFile> file = Optional.empty();

  @Override
  public void install(ITextViewer textViewer) {
    viewer = textViewer instanceof ProjectionViewer projection ? projection : null;
  }

  @Override
  public void uninstall() {
    viewer = null;
    // The editor may be closing unsaved, and then its markers are about a text that is gone.
    file.ifPresent(closed -> Plugin.later(() -> ProblemMarkers.refresh(closed)));
  }

  @Override
  void update(IDocument text) throws BadLocationException {
    file = ModelFiles.fileOf(text);
    ProjectionViewer current = viewer;
    ProjectionAnnotationModel model =
        current == null ? null : current.getProjectionAnnotationModel();
    if (model == null) {
      return;
    }
    Set<Position> wanted = new HashSet<>();
    for (Span fold : Plugin.services().snapshot(text.get()).folds()) {
      int from = text.getLineOffset(text.getLineOfOffset(fold.offset()));
      int last = text.getLineOfOffset(fold.end());
      wanted.add(new Position(from, text.getLineOffset(last) + text.getLineLength(last) - from));
    }
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (!wanted.remove(model.getPosition(annotation))) {
                gone.add(annotation);
              }
            });
    model.modifyAnnotations(
        gone.toArray(Annotation[]::new),
        wanted.stream()
            .collect(
                Collectors.toMap(position -> new ProjectionAnnotation(), position -> position)),
        null);
  }
}
