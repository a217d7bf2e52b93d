package org.lacuna.ui.wizards;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.lacuna.language.ide.Template;
import org.lacuna.ui.Plugin;

/** Makes a project with a first model file in it. */
public final class NewProjectWizard extends BasicNewResourceWizard {
  public static final String ID = "org.lacuna.ui.newProject";

  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  @Override
  public void addPages() {
    setWindowTitle("New Project");
    page.setTitle("Project");
    page.setDescription(
        "A project is a folder of models and their results. It may be one that you already have.");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
    try {
      project.create(description, null);
      project.open(null);
      IFile file = project.getFile("model.lac");
      if (!file.exists()) {
        file.create(NewModelWizard.contents(Template.LINE_SUMS, "First"), false, null);
      }
      project.getWorkspace().save(true, null);
      selectAndReveal(file);
      Plugin.open(file);
      return true;
    } catch (CoreException e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
  }
}
