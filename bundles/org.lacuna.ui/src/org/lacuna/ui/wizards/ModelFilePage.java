package org.lacuna.ui.wizards;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.help.ManualView;

/**
 * Asks where a new model file goes. It starts in the selected folder, or else in the first project.
 */
class ModelFilePage extends WizardNewFileCreationPage {
  ModelFilePage(IStructuredSelection selection) {
    super(
        "file",
        Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
                .filter(IResource::isAccessible)
                .isPresent()
            ? selection
            : new StructuredSelection(
                Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                    .filter(IProject::isOpen)
                    .limit(1)
                    .toList()));
    setTitle("Model");
    setFileExtension("lac");
    setFileName("model.lac");
  }

  /**
   * Enters a name that no file in the folder has, and says where the model will go, or why it
   * cannot.
   */
  String propose(String stem) {
    IPath folder = getContainerFullPath();
    String safe = stem.replaceAll("[^\\p{L}\\p{N}_-]+", "-");
    String name = safe + ".lac";
    for (int n = 2;
        folder != null && ResourcesPlugin.getWorkspace().getRoot().exists(folder.append(name));
        n++) {
      name = safe + "-" + n + ".lac";
    }
    setFileName(name);
    return folder != null && isPageComplete()
        ? "Finish saves this as " + folder.append(name).makeRelative() + "."
        : "Finish needs a project to save in: choose one on the next page, or make one with File > New Project.";
  }

  @Override
  public void performHelp() {
    ManualView.help(getControl());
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
