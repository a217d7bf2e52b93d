package org.lacuna.ui.editor;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.jspecify.annotations.Nullable;

/** Looks at the whole text in the background whenever typing pauses. */
abstract class WholeTextStrategy implements IReconcilingStrategy, IReconcilingStrategyExtension {
  private volatile @Nullable IDocument document;

  abstract void update(IDocument text) throws CoreException, BadLocationException;

  @Override
  public void setDocument(@Nullable IDocument current) {
    document = current;
  }

  @Override
  public void setProgressMonitor(IProgressMonitor monitor) {
    // One pass takes milliseconds.
  }

  @Override
  public void reconcile(IRegion partition) {
    initialReconcile();
  }

  @Override
  public void reconcile(DirtyRegion dirty, IRegion region) {
    initialReconcile();
  }

  @Override
  public void initialReconcile() {
    IDocument current = document;
    if (current == null) {
      return;
    }
    try {
      update(current);
    } catch (BadLocationException e) {
      return; // The text has changed meanwhile, so another pass follows.
    } catch (CoreException | RuntimeException | LinkageError e) {
      // An exception that escaped would end the reconciler, and the editor would hang on closing.
      ILog.get().error("The model text could not be examined", e);
    }
  }
}
