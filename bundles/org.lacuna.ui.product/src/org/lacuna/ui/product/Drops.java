package org.lacuna.ui.product;

import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.wizards.ImportWizard;

/**
 * Opens the files that are dropped on the editors. Another program's cone goes to the import
 * wizard.
 */
final class Drops extends DropTargetAdapter {
  @Override
  public void dragEnter(DropTargetEvent event) {
    event.detail = DND.DROP_COPY;
  }

  @Override
  public void dragOperationChanged(DropTargetEvent event) {
    dragEnter(event);
  }

  @Override
  public void drop(DropTargetEvent event) {
    if (event.data instanceof String[] names) {
      Plugin.later(
          () ->
              Plugin.page()
                  .ifPresent(
                      page ->
                          List.of(names).forEach(name -> open(IPath.fromOSString(name), page))));
    }
  }

  private static void open(IPath file, IWorkbenchPage page) {
    IEditorDescriptor editor =
        PlatformUI.getWorkbench().getEditorRegistry().getDefaultEditor(file.lastSegment());
    try {
      if (editor != null && editor.getId().equals(ImportWizard.Launcher.ID)) {
        new ImportWizard.Launcher().open(file);
      } else {
        IDE.openInternalEditorOnFileStore(page, EFS.getLocalFileSystem().getStore(file));
      }
    } catch (PartInitException e) {
      Plugin.tell("Open", String.valueOf(e.getMessage()));
    }
  }
}
