package org.lacuna.ui.product;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.lacuna.ui.Plugin;

/** The project that a new workspace starts with. */
final class Examples {
  private static final QualifiedName INSTALLED =
      new QualifiedName("org.lacuna.ui.product", "examples");

  private Examples() {}

  /** Makes the project and opens the paper's models. Once deleted, it does not come back. */
  static void installOnce() {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    IProject project = root.getProject("Examples");
    try {
      if (root.getPersistentProperty(INSTALLED) != null || project.exists()) {
        return;
      }
      project.create(null);
      project.open(null);
      for (URL example :
          Collections.list(
              Platform.getBundle("org.lacuna.ui.product").findEntries("examples", "*.*", false))) {
        IFile file = project.getFile(IPath.fromPortableString(example.getPath()).lastSegment());
        try (InputStream in = example.openStream()) {
          if (!file.exists()) {
            file.create(in, false, null);
          }
        }
      }
      root.setPersistentProperty(INSTALLED, "true");
      // Otherwise a crash in the first sitting would leave the project closed.
      root.getWorkspace().save(true, null);
      Plugin.page()
          .map(page -> page.findView(IPageLayout.ID_PROJECT_EXPLORER))
          .filter(ISetSelectionTarget.class::isInstance)
          .ifPresent(
              explorer ->
                  ((ISetSelectionTarget) explorer)
                      .selectReveal(new StructuredSelection(project.getFile("paper.lac"))));
      Plugin.open(project.getFile("paper.lac"));
    } catch (CoreException | IOException e) {
      Plugin.tell(
          "Examples", "The examples could not be copied into the workspace: " + e.getMessage());
    }
  }
}
