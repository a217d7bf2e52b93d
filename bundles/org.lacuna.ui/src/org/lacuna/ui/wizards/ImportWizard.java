package org.lacuna.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;

/**
 * Turns another program's cone, or a table of data, into a model file, showing the model as it
 * goes.
 */
public final class ImportWizard extends BasicNewResourceWizard implements IImportWizard {
  private @Nullable ImportPage source;
  private @Nullable WizardNewFileCreationPage target;
  private String file = "";

  /** Opens the wizard on a file of another program's, when that is opened in the explorer. */
  public static final class Launcher implements IEditorLauncher {
    public static final String ID = "org.lacuna.ui.importer";

    @Override
    public void open(IPath path) {
      ImportWizard wizard = new ImportWizard();
      wizard.file = path.toOSString();
      wizard.init(
          PlatformUI.getWorkbench(),
          new StructuredSelection(
              Stream.ofNullable(ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(path))
                  .toList()));
      WizardDialog dialog =
          new WizardDialog(
              PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), wizard);
      dialog.setBlockOnOpen(false);
      dialog.open();
    }
  }

  @Override
  public void addPages() {
    setWindowTitle("Import");
    ModelFilePage where =
        new ModelFilePage(getSelection()) {
          @Override
          protected InputStream getInitialContents() {
            return new ByteArrayInputStream(
                Objects.requireNonNull(source).modelText().getBytes(StandardCharsets.UTF_8));
          }
        };
    where.setDescription("Choose a folder and a name for the model file.");
    source = new ImportPage(file, where::propose);
    target = where;
    addPage(source);
    addPage(where);
  }

  @Override
  public boolean performFinish() {
    return ModelFilePage.create(Objects.requireNonNull(target), this::selectAndReveal);
  }
}
