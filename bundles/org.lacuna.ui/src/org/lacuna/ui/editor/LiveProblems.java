package org.lacuna.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.lacuna.ui.ModelFiles;

/** Marks errors as they are typed. */
public final class LiveProblems extends WholeTextStrategy {
  @Override
  void update(IDocument text) {
    ModelFiles.fileOf(text).ifPresent(ProblemMarkers::refresh);
  }
}
