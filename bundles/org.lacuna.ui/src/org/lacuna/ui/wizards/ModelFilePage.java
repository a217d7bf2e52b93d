package org.lacuna.ui.wizards;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.lacuna.ui.Plugin;

/**
 * Asks where a new model file goes. It starts in the selected folder, or else in the first project.
 */
class ModelFilePage extends WizardNewFileCreationPage {
  ModelFilePage(IStructuredSelection selection) {
    super(
        "file",
        Adapters.adapt(selection.getFirstElement(), IResource.class) != null
            ? selection
            : new StructuredSelection(
                Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                    .limit(1)
                    .toList()));
    setTitle("Model");
    setFileExtension("lac");
    setFileName("model.lac");
  }

  /** Makes the file and opens it, and tells whether that worked. */
  static boolean create(WizardNewFileCreationPage page, Consumer<IFile> reveal) {
    IFile file = page.createNewFile();
    if (file != null) {
      reveal.accept(file);
      Plugin.open(file);
    }
    return file != null;
  }

  @Override
  protected void createAdvancedControls(Composite parent) {
    // Model files are never links.
  }

  @Override
  protected IStatus validateLinkedResource() {
    return Status.OK_STATUS;
  }

  @Override
  protected void createLinkTarget() {
    // As above.
  }
}
